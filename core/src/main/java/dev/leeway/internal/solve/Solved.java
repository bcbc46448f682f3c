package dev.leeway.internal.solve;

import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.model.Conflict;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.model.HallViolator;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Network;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.model.Places;
import dev.leeway.internal.model.Rules;
import dev.leeway.internal.number.Accuracy;
import dev.leeway.internal.number.Total;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.plan.Violation;
import dev.leeway.internal.solve.flow.FlowSolver;
import dev.leeway.internal.solve.path.GreatestPotentials;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/** A formulation and its optimum. */
public final class Solved {
  private final Formulation formulation;
  private final Optimum optimum;
  private final Total total;
  private volatile @Nullable Accuracy accuracy;

  public Solved(Formulation formulation, Optimum optimum) {
    this.formulation = formulation;
    this.optimum = optimum;
    total = formulation.total(optimum.pairs());
  }

  /** Null if there is no plan. */
  public static @Nullable Solved solve(Model model, Workers workers) {
    return Conflict.ofRequired(model) == null
        ? solve(Formulation.of(model, workers), workers)
        : null;
  }

  /** Null if there is no plan. */
  public static @Nullable Solved solve(Formulation formulation, Workers workers) {
    Optimum optimum = optimumOf(formulation.network(), workers);
    return optimum == null ? null : new Solved(formulation, optimum);
  }

  /** Null if there is no plan. One-to-one networks have quicker solvers of their own. */
  public static @Nullable Optimum optimumOf(Network network, Workers workers) {
    if (network instanceof FlowNetwork flow) {
      return OneToOneFlow.suits(flow)
          ? OneToOneFlow.solve(flow, workers)
          : FlowSolver.solve(flow, workers);
    }
    return Solver.solve((AssignmentNetwork) network, workers);
  }

  /** Why a model has no plan, in the user's rows and columns. */
  public static Conflict conflict(Model model, Workers workers) {
    Conflict ofRequired = Conflict.ofRequired(model);
    if (ofRequired != null) {
      return ofRequired;
    }
    return (model.isFlow()
            ? FlowSolver.conflict((FlowNetwork) Formulation.of(model, workers).network(), workers)
            : HallViolator.in(model.table()))
        .toUser(model);
  }

  /**
   * Solves a problem for its potentials, and keeps a plan of the user's that is known to be best.
   */
  public static Solved withPlan(Formulation formulation, Pairs ofUser, Workers workers) {
    Solved solved = solve(formulation, workers);
    if (solved == null) {
      throw new IllegalStateException("a problem with a plan was found to have none");
    }
    return solved.withPairs(formulation.toNetwork(ofUser));
  }

  /** The same potentials with another best plan of the network. */
  public Solved withPairs(Pairs pairs) {
    return new Solved(formulation, optimum.withPairs(pairs));
  }

  public Formulation formulation() {
    return formulation;
  }

  public Model model() {
    return formulation.model();
  }

  public Optimum optimum() {
    return optimum;
  }

  /** The optimum of a model that is no flow. */
  public AssignmentOptimum assignment() {
    return (AssignmentOptimum) optimum;
  }

  /** Callers must not add to it. */
  public Total total() {
    return total;
  }

  /** The optimum with potentials that can be decoded: a filler can be only in a plain sum. */
  public Optimum decodable() {
    if (!formulation.encoding().hasFillers()) {
      return optimum;
    }
    if (optimum instanceof Flow flow) {
      return FlowSolver.withPathPotentials(flow);
    }
    Assignment state = assignment().state().copy();
    GreatestPotentials.tighten(state, optimum.lists(Workers.ALONE));
    return new AssignmentOptimum(state, null, 0);
  }

  public Accuracy accuracy() {
    Accuracy known = accuracy;
    if (known == null) {
      Model model = model();
      Rules rules = model.rules();
      Network network = optimum.network();
      double units = Math.min(network.rows(), network.columns());
      double terms = model.userRows();
      if (model.isFlow()) {
        Places places = new Places(model);
        units = Math.max(units, (double) places.mostUnits());
        terms = model.unassignedCosts().length == 0 ? units : (double) Places.sum(places.ofRows());
      }
      known =
          new Accuracy(
              new Accuracy.Input(formulation.encoding(), rules.decimal(), rules.costError(), terms),
              new Accuracy.Proof(
                  network.isWhole(), optimum.magnitude(), Violation.of(optimum), units),
              total);
      accuracy = known;
    }
    return known;
  }
}
