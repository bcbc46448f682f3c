package dev.leeway.io.read.record;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What a heading says that its line holds. */
public enum Role {
  /** Supply or Demand: capacities that speak of amounts. */
  QUANTITY,
  /** Capacity, Seats, Max students. */
  CAPACITY,
  /** Min students. */
  LEAST,
  /** Min or "Min Wu", which may also be a statistic or a person. */
  MIN,
  MAX,
  /** Output, Stock, Size: capacities where the other side has some. */
  PERHAPS_CAPACITY,
  IDENTIFIER,
  /** Code, Number, Phone: identifiers, or tasks. */
  PERHAPS_IDENTIFIER,
  LATITUDE,
  LONGITUDE,
  /** Cost, Distance (km), Rank: the value of a pair. */
  MEASURE,
  /** Age, Salary, Priority: a fact about one row or column. */
  ATTRIBUTE,
  TIMESTAMP,
  EMAIL,
  COMMENT,
  NONE;

  private static final Set<String> QUANTITIES =
      HeadingWords.set(
          "supply supplies demand demands angebot nachfrage bedarf offre demande oferta demanda"
              + " offerta domanda aanbod vraag podaz popyt запас запасы спрос потребность потребности 供给 需求");
  private static final Set<String> CAPACITIES =
      HeadingWords.set(
          "capacity capacities seats places slots spots spaces quota quotas vacancies openings"
              + " headcount available availability required requirement requirements needed kapazitat"
              + " kapazitaet platze plaetze capacite capacidad capacidade capacita capaciteit plazas cupo"
              + " cupos vagas posti plaatsen miejsca platser места мест вместимость квота 定員 容量");
  private static final Set<String> PERHAPS_CAPACITIES =
      HeadingWords.set(
          "output production stock inventory quantity qty units size load workload limit cap"
              + " need needs count positions beds menge anzahl cantidad quantite");
  private static final Set<String> COUNTED =
      HeadingWords.set(
          "students student people persons participants members pupils attendees staff workers"
              + " papers reviews reviewers shifts jobs tasks projects project assignments orders group"
              + " groups team class room course teilnehmer");
  private static final Set<String> FILLERS =
      HeadingWords.set(
          "total no nr n num number # of per in the de der day week month year weekly daily"
              + " monthly annual free open left remaining tons tonnes t kg cases pallets");
  private static final Set<String> PLACES =
      HeadingWords.set(
          "plant factory warehouse depot source origin supplier site market customer store destination");

  /** These make capacities of any heading that ends in them. */
  private static final Set<String> SURE_CAPACITIES =
      HeadingWords.set("capacity seats slots spots places quota vacancies");

  private static final Set<String> COUNTS = HeadingWords.set("no nr n num number #");

  /** These are attributes only where they stand alone. */
  private static final Set<String> GROUPINGS =
      HeadingWords.set(
          "class group section team cohort gender sex department dept zone region floor category type klasse gruppe");

  private static final Set<String> MOST =
      HeadingWords.set("max maximum maximal maximo most upper макс максимум");
  private static final Set<String> FEWEST =
      HeadingWords.set("min minimum minimal minimo least lower мин минимум");
  private static final Set<String> BOUNDS = HeadingWords.set("at bound");
  private static final Set<String> IDENTIFIERS =
      HeadingWords.set(
          "id ids uuid guid pk rowid nr no # matrikelnummer matrikelnr personalnummer matricule matricula");
  private static final Pattern COMPOUND_IDENTIFIER =
      Pattern.compile(
          "(student|staff|employee|emp|user|worker|person|personal|member|driver|customer|order|job|task|item|project|record)(id|no|nr)");
  private static final Set<String> PERHAPS_IDENTIFIERS =
      HeadingWords.set(
          "number num nummer numero code key index idx ref phone tel mobile zip postcode plz badge sku номер");
  private static final Set<String> LATITUDES =
      HeadingWords.set(
          "lat latitude latitud latitudine breite breitengrad breedtegraad широта 纬度 緯度");
  private static final Set<String> LONGITUDES =
      HeadingWords.set(
          "lon lng long longitude longitud longitudine lange laenge langengrad laengengrad lengtegraad долгота 经度 経度");
  private static final Set<String> MEASURES =
      HeadingWords.set(
          "cost costs price distance dist time duration delay eta minutes hours seconds km miles"
              + " score rank ranking rating preference weight value profit gain revenue fee bid similarity"
              + " affinity kosten preis entfernung dauer cout prix costo coste precio distancia tiempo стоимость цена");
  private static final Set<String> ATTRIBUTES =
      HeadingWords.set(
          "age salary wage rate pay gpa grade level year years experience seniority priority height"
              + " budget deadline semester credits tenure amount population alter gehalt edad возраст");
  private static final Set<String> QUALIFIERS =
      HeadingWords.set(
          "m s h min mins sec mi eur usd gbp travel drive driving hourly annual avg average mean"
              + " max unit birth match est estimated expected fixed student employee");
  private static final Set<String> TIMESTAMPS =
      HeadingWords.set(
          "timestamp zeitstempel horodateur horodatage tijdstempel tidsstampel submitted submission"
              + " created updated modified completion completed start started end date datum fecha temporal carimbo отметка");
  private static final Set<String> EMAILS =
      HeadingWords.set("email mail mailadresse courriel correo username почта почты");
  private static final Set<String> COMMENTS =
      HeadingWords.set(
          "comment comments remark remarks note notes feedback anything why reason kommentar kommentare"
              + " bemerkung bemerkungen anmerkungen commentaire commentaires remarques comentario comentarios"
              + " observaciones opmerkingen комментарий примечание");

  public static Role of(String heading) {
    int bracket = heading.indexOf('(');
    List<String> words = HeadingWords.of(bracket > 0 ? heading.substring(0, bracket) : heading);
    if (words.isEmpty() || Character.isDigit(words.get(words.size() - 1).charAt(0))) {
      return NONE;
    }
    Role capacity = ofCapacity(words);
    return capacity != NONE ? capacity : ofOther(words);
  }

  /** As "Reason for choice 1". */
  public static boolean mentionsComment(String heading) {
    return HeadingWords.anyIn(HeadingWords.of(heading), COMMENTS);
  }

  /** Whether the line holds leasts or mosts, or may. */
  public boolean isBound() {
    return isMost() || this == LEAST || this == MIN || this == MAX || this == PERHAPS_CAPACITY;
  }

  /** Whether the line holds mosts, beyond doubt. */
  public boolean isMost() {
    return this == QUANTITY || this == CAPACITY;
  }

  private static Role ofCapacity(List<String> words) {
    if (!allIn(
        words,
        List.of(
            QUANTITIES,
            CAPACITIES,
            PERHAPS_CAPACITIES,
            COUNTED,
            FILLERS,
            PLACES,
            MOST,
            FEWEST,
            BOUNDS))) {
      return ofCapacityInOtherWords(words);
    }
    if (HeadingWords.anyIn(words, FEWEST)) {
      return allIn(words, List.of(FEWEST, BOUNDS)) ? MIN : LEAST;
    }
    if (HeadingWords.anyIn(words, QUANTITIES)) {
      return HeadingWords.anyIn(words, COUNTED) ? PERHAPS_CAPACITY : QUANTITY;
    }
    if (HeadingWords.anyIn(words, MOST)) {
      return allIn(words, List.of(MOST, BOUNDS)) ? MAX : CAPACITY;
    }
    if (HeadingWords.anyIn(words, CAPACITIES)) {
      return CAPACITY;
    }
    boolean counts = COUNTS.contains(words.get(0)) && HeadingWords.anyIn(words, COUNTED);
    return counts || HeadingWords.anyIn(words, PERHAPS_CAPACITIES) ? PERHAPS_CAPACITY : NONE;
  }

  /** As "Workshop capacity", "Max kids" or "How many shifts can you take?". */
  private static Role ofCapacityInOtherWords(List<String> words) {
    String first = words.get(0);
    if (words.size() <= 4
        && (first.equals("capacity") || SURE_CAPACITIES.contains(words.get(words.size() - 1)))) {
      return HeadingWords.anyIn(words, FEWEST) ? LEAST : CAPACITY;
    }
    if (HeadingWords.anyIn(words, MEASURES) || HeadingWords.anyIn(words, ATTRIBUTES)) {
      return NONE;
    }
    if (first.startsWith("max") && MOST.contains(first)) {
      return MAX;
    }
    if (first.startsWith("min") && FEWEST.contains(first)) {
      return MIN;
    }
    boolean asks = words.contains("how") && words.contains("many");
    return asks || (COUNTS.contains(first) && words.contains("of")) ? PERHAPS_CAPACITY : NONE;
  }

  private static Role ofOther(List<String> words) {
    String first = words.get(0);
    String last = words.get(words.size() - 1);
    if (IDENTIFIERS.contains(last)
        || first.equals("id")
        || COMPOUND_IDENTIFIER.matcher(last).matches()) {
      return IDENTIFIER;
    }
    if (PERHAPS_IDENTIFIERS.contains(last)) {
      return PERHAPS_IDENTIFIER;
    }
    // "Long Beach" and "Long jump" are no coordinates.
    String axis = List.of("deg", "degrees", "dd").contains(last) ? first : last;
    if (LATITUDES.contains(axis) || LONGITUDES.contains(axis)) {
      return LATITUDES.contains(axis) ? LATITUDE : LONGITUDE;
    }
    if (allIn(words, List.of(MEASURES, ATTRIBUTES, QUALIFIERS, FILLERS))) {
      if (HeadingWords.anyIn(words, ATTRIBUTES)) {
        return ATTRIBUTE;
      }
      if (HeadingWords.anyIn(words, MEASURES)) {
        return MEASURE;
      }
    }
    if (words.size() == 1 && GROUPINGS.contains(first)) {
      return ATTRIBUTE;
    }
    if (HeadingWords.anyIn(words, EMAILS)) {
      return EMAIL;
    }
    if (HeadingWords.anyIn(words, COMMENTS)) {
      return COMMENT;
    }
    return HeadingWords.anyIn(words, TIMESTAMPS) ? TIMESTAMP : NONE;
  }

  private static boolean allIn(List<String> words, List<Set<String>> sets) {
    for (String word : words) {
      boolean known = false;
      for (Set<String> set : sets) {
        known |= set.contains(word);
      }
      if (!known) {
        return false;
      }
    }
    return true;
  }
}
