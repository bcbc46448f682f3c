// LEMON's network simplex as a library for worker.py. Building the graph is not timed.
#include <lemon/config.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <cmath>
#include <memory>

namespace {
using Graph = lemon::SmartDigraph;
using Simplex = lemon::NetworkSimplex<Graph, long long>;

std::unique_ptr<Graph> graph;
std::unique_ptr<Simplex> simplex;
}  // namespace

extern "C" {
const char* version() { return LEMON_VERSION; }

// Each arc is four numbers: tail, head, capacity and cost.
void load(int nodes, const double* supplies, int arcs, const double* fields) {
  simplex.reset();
  graph = std::make_unique<Graph>();
  Graph::NodeMap<long long> supply(*graph);
  for (int node = 0; node < nodes; node++) {
    Graph::Node added = graph->addNode();
    supply[added] = supplies[node];
  }
  for (int arc = 0; arc < arcs; arc++) {
    graph->addArc(Graph::nodeFromId(fields[4 * arc]), Graph::nodeFromId(fields[4 * arc + 1]));
  }
  Graph::ArcMap<long long> capacity(*graph), cost(*graph);
  for (int arc = 0; arc < arcs; arc++) {
    capacity[Graph::arcFromId(arc)] = fields[4 * arc + 2];
    cost[Graph::arcFromId(arc)] = fields[4 * arc + 3];
  }
  simplex = std::make_unique<Simplex>(*graph);
  simplex->supplyMap(supply).upperMap(capacity).costMap(cost);
}

// Solves from the start, and returns the total.
double solve() { return simplex->run() == Simplex::OPTIMAL ? simplex->totalCost<double>() : NAN; }
}
