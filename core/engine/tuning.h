/* Every number that steers the search, with what it trades. None can make a result wrong.
 *
 *     COUNT(NAME, integer, trade)    SHARE(NAME, real, trade)
 *     BUDGET(name, type, quick, normal, thorough, trade)
 */
#pragma once

#include "term/options.h"

/* clang-format off */
#define TUNING_TABLE(COUNT, SHARE, BUDGET) \
    /* What each effort may spend. Work is counted in applications. */ \
    BUDGET(sweep_tolerance, double, 5e-2, 4e-4, 2e-5, \
        "how near a sweep comes to its best: tightness against boxes") \
    BUDGET(sweep_work, uint64_t, 10000, 1500000, 60000000, \
        "nodes that one sweep may visit: tightness against time") \
    BUDGET(sweep_splits, uint32_t, 8, 1000, 20000, \
        "splits of one sweep: tightness against a certificate's size") \
    BUDGET(model_work, uint64_t, 30000, 3000000, 100000000, \
        "addends that the models of one goal may handle: tightness against time") \
    BUDGET(model_splits, uint32_t, 0, 64, 1000, \
        "splits of one model: tightness against a certificate's size") \
    BUDGET(taylor_tolerance, double, 5e-2, 5e-3, 1e-4, \
        "how near an expansion comes to the true range: tightness against pieces") \
    BUDGET(taylor_work, uint64_t, 400000, 6000000, 300000000, \
        "products for the expansions of one range: proofs against time to give up") \
    BUDGET(taylor_cells, uint32_t, 400, 6000, 100000, \
        "pieces of one expansion: tightness against a certificate's size") \
    BUDGET(branch_cases, uint32_t, 8, 64, 2048, \
        "paths through the selections of one goal: tightness against time") \
    BUDGET(order_work, uint64_t, 100000, 2000000, 100000000, \
        "limbs that the simplex may handle for one goal: proofs against time to give up") \
    BUDGET(hinted_work, uint64_t, 20000000, 200000000, 2000000000, \
        "on one goal's hints and disjunctions: proofs against time to give up") \
    BUDGET(guessed_work, uint64_t, 20000, 1000000, 30000000, \
        "on bisection without a hint: proofs against time to give up") \
    BUDGET(idle_work, uint64_t, 0, 12000, 2000000, \
        "the same for a `?` that has a range: tightness against time") \
    BUDGET(probed_work, uint64_t, 0, 120000, 10000000, \
        "on cases in which operations become exact: tightness against time") \
    BUDGET(probed_inputs, uint32_t, 3, 3, UINT32_MAX, \
        "most inputs for such cases, whose number grows fast with them") \
    BUDGET(probed_gain, double, 5e-2, 5e-2, 1e-3, \
        "least gain for which they are worth their proof") \
    BUDGET(bisection_steps, uint32_t, 200000, 600000, 5000000, \
        "that one bisection may add to the pool: proofs against memory") \
    BUDGET(points, uint32_t, 200, 2500, 40000, \
        "tried for a counterexample: refutations against time on true goals") \
 \
    /* Requests */ \
    SHARE(SEARCH_SHARE, 0.8, "of a timeout: the search's time against the checker's") \
    COUNT(STREAMED_GOALS, 256, \
        "with more, only final bounds are streamed: each check walks the whole formula") \
    COUNT(GROWTH_LIMIT, 4, \
        "a session restarts at this many times its first memory: memory against warmth") \
    COUNT(GROWTH_ALLOWANCE, 8 << 20, "bytes beyond that, so that small sessions stay warm") \
    COUNT(CLUTTER_INSTANCES, 4000, \
        "a smaller graph is never restarted for clutter, which costs it little") \
    SHARE(CLUTTER_SHARE, 0.5, \
        "terms gone for each term left, at a restart: slow cases against lost facts") \
    COUNT(TRIAL_FACTOR, 2, \
        "times a search's work, on searches without its hints: warnings against time") \
    COUNT(TRIAL_ALLOWANCE, 100000, "work beyond that, so that small scripts get every warning") \
    COUNT(VISITS_PER_APPLICATION, 4, \
        "the cost of a rule beside a sweep's node: shifts budgets between engines") \
 \
    /* Paths */ \
    BUDGET(path_count, uint32_t, 4096, 4096, 65536, \
        "most leaves of a goal that are solved apart: tightness against time") \
    BUDGET(path_values, uint32_t, 300, 2500, 40000, \
        "most values of an integer that get a case each, likewise") \
    COUNT(MANY_PATHS, 8, "with more, they are solved apart even if the goal has no function") \
    COUNT(SUITED_GOALS, 64, "first goals that are looked at for that: reach against time") \
    COUNT(FIRST_WAVE, 4, "paths that know no other's range: idle cores against needless tightness") \
    COUNT(WAVE_GROWTH, 3, "each later wave multiplies the paths that are done by this, likewise") \
    COUNT(SUM_DEPTH, 12, "of a sum that is taken apart: reach against time") \
    COUNT(LINEAR_PIVOTS, 32, "atoms that are eliminated from it, likewise") \
    COUNT(NARROWED_BITS, 72, "halvings that find an input's end: slivers against time") \
    COUNT(MADE_UP_BITS, 110, "of a made-up constant: residues against the search's precision") \
    COUNT(LAST_OPERATIONS, 4, "exact ones that a last rounding is moved past: reach against time") \
    COUNT(FEW_INPUTS, 64, "no more than this in a case are taken one by one: tightness against cases") \
    SHARE(RECUT_METHOD, 0.15, "a worst case that owes this to its method is halved: tightness against time") \
    COUNT(RECUT_DEPTH, 4, "of such cuts, likewise") \
    SHARE(RECUT_AIM, 0.15, "a part that has gained this is cut no more, likewise") \
    SHARE(RECUT_GAIN, 0.01, "least gain for which the parts are worth their proof") \
    COUNT(ROOT_BINADES, 5, "of a root's operand in one case: cases against pieces in each") \
    COUNT(MOST_ROOT_BINADES, 200, "with more, it gets no such cases: reach against time") \
    COUNT(LOOSE_SCALE, 16, "binades by which a constant may be off before it joins the scale") \
 \
    /* Sizes and precisions */ \
    COUNT(FULL_TERMS, 2500, "most terms for all the rules: tightness against the graph's size") \
    COUNT(UNWRITTEN_FAILURES, 4, "goals of safety that fail before the rest get only the facts") \
    COUNT(LEAN_TERMS, 60000, "most terms for a rule on each: exact operations against memory") \
    COUNT(LONG_CHAIN, 64, \
        "shared operations above an identity, before they are not expanded: steps against time") \
    COUNT(HINT_SIZE, 2, \
        "terms that a hint counts for: more spares hinted scripts the splits unasked") \
    COUNT(LEAST_PRECISION, 127, \
        "bits of the search: cancellation against time; this is two limbs") \
    COUNT(GUARD_BITS, 16, "beyond those of a reported bound: its last bits against time") \
    COUNT(PRODUCT_GUARD_BITS, 8, \
        "beyond the product of two numbers of a format: exact sums against time") \
    COUNT(FORMAT_BITS_LIMIT, 248, \
        "widest format whose products are kept exact: exactness against time") \
    COUNT(LITERAL_BITS_LIMIT, 2048, "longest literal that is kept exact: exactness against time") \
    COUNT(REPORTED_WIDTH_BITS, 20, \
        "a range whose width would get fewer is shown in full: tightness against length") \
 \
    /* Algebra */ \
    COUNT(ABSTRACTION_WORK, 400000, "on leaving subterms opaque: small identities against time") \
    COUNT(ZERO_DIVISOR_WORK, 125000, \
        "on showing that a hint's divisor is zero: a warning against time") \
    COUNT(NORMAL_FORM_WORK, 40000, "on expanding a goal: cancellation against time") \
    COUNT(HORNER_WORK, 800000, "on writing a polynomial as a term: cancellation against time") \
    COUNT(HORNER_SUMMANDS, 200, "in such a term: cancellation against the graph's size") \
    COUNT(HORNER_DEGREE, 128, "of such a term, likewise") \
    COUNT(REDUCTION_WORK, 160000, \
        "on an equality modulo roots and hypotheses: proved hints against time") \
    COUNT(REDUCTION_ROUNDS, 32, "substitutions in it, likewise") \
    COUNT(RELATION_LIMIT, 32, "roots, magnitudes and hypotheses that it may use, likewise") \
 \
    /* Facts */ \
    COUNT(FULL_INSTANCES, 600000, \
        "in one collection before it turns lean: tightness against memory") \
    COUNT(MOST_INSTANCES, 6000000, "before it stops: any bound at all against memory") \
    COUNT(FOOT_HEIGHT, 2, \
        "in a huge problem, the levels above the inputs that get facts: hypotheses against time") \
    COUNT(SUMMIT_DEPTH, 4, "and the levels below the goals: shapes of goal against time") \
    COUNT(CHAIN_LIMIT, 6, \
        "ever more accurate terms behind one: pairs found against a quadratic cost") \
    COUNT(SIBLING_LIMIT, 32, \
        "atoms on one term that are compared exactly: decimal ends against a quadratic cost") \
    COUNT(SHORT_STREAK, 3, \
        "improvements of a fact that need only NOISE_GAIN: tightness against time") \
    COUNT(LONG_STREAK, 8, "and that need SMALL_GAIN; later ones need -Echange-threshold") \
    COUNT(STREAK_LIMIT, 120, "after which none is kept: slow convergence against an end") \
    COUNT(NOISE_GAIN, -24, "log2 of a share of the range: last bits against time") \
    COUNT(SMALL_GAIN, -10, "likewise") \
    COUNT(LEAST_STAGNANT_GAIN, -13, "floor on log2 of -Echange-threshold, likewise") \
    COUNT(SHORTENING_BITS, 8, \
        "an end that loses this many is a gain, as it may be exact: exactness against time") \
    COUNT(ROUTE_INSTANCES, 4000, \
        "least graph whose cases are remembered: speed against bookkeeping") \
    COUNT(ROUTE_MOVES, 1 << 21, "remembered in all: speed against memory") \
    COUNT(ROUTE_DETOUR, 4, \
        "a route is redone once it leaves one part in this to search: speed against memory") \
 \
    /* Expansions */ \
    COUNT(TAYLOR_SAMPLES, 12, "points that tell the size of a function: a good start against time") \
    COUNT(TAYLOR_NOISE_BITS, 40, "at which they also tell how much it cancels") \
    COUNT(TAYLOR_DEGREE, 26, "highest degree before a split: pieces against their cubic cost") \
    COUNT(BITS_PER_DEGREE, 6, "more precise expansions get a higher one, likewise") \
    COUNT(FUNCTION_PRODUCTS, 30, "what the value of a function is charged beside a product") \
    COUNT(TAYLOR_GUARD_BITS, 8, "beyond those that an expansion needs: tightness against time") \
    COUNT(TAYLOR_SPARE_BITS, 24, "more while its degree is sought, so that only that one is at fault") \
    COUNT(TAYLOR_SLACK_SHARES, 6, \
        "the tolerance beside a polynomial's width: its degree against the pieces after it") \
    SHARE(TAYLOR_CUT_SHARE, 0.125, "of that width, for the coefficients that a piece drops, likewise") \
    COUNT(TAYLOR_POINT_BITS, 6, "of a centre, within its range: balance against short numbers") \
    COUNT(TAYLOR_BINADES, 4, "a range of more is split on a logarithmic scale") \
    COUNT(TAYLOR_COVER_DEPTH, 40, "deepest expansion of the nodes: singular points against time") \
    COUNT(TAYLOR_REFINE_DEPTH, 120, "deepest piece, likewise") \
    COUNT(EXPONENT_ATOMS, 6, "most terms in the exponents of a reduction: reach against time") \
    COUNT(CONSTANT_BITS, 64, "to which a function that seems constant is bounded: tightness against time") \
    COUNT(SEPARATED_LEAVES, 4, "most terms of a function that is tried as a sum, likewise") \
    COUNT(OPENED_DEPTH, 8, "to which its logarithms are taken apart, likewise") \
    COUNT(TAYLOR_ROUNDS, 3, "searches for a limit that is nearly attained: proofs against time") \
 \
    /* Sweeps */ \
    COUNT(FORM_VISITS, 48, \
        "subterms of a goal searched for errors: inner errors found against time") \
    COUNT(FORM_PAIRS, 6, "errors among them that are swept, likewise") \
    SHARE(KNOWN_BETTER, 0.9, \
        "a fact this much narrower replaces a node's operands: tightness against correlation") \
    SHARE(SMALL_RESIDUAL, 0x1p-6, \
        "a method error below this share is swept apart, and a larger one with the rest") \
    SHARE(NORMAL_FORM_SLACK, 0.5, \
        "a normal form this much wider than its source is not swept: tightness against time") \
    SHARE(RANGE_TOLERANCE, 0.25, \
        "of the tolerance, for a plain range, whose boxes converge faster") \
    COUNT(STATED_SWEEP_FACTOR, 4, \
        "more work and splits for a stated goal: proofs against time to give up") \
    COUNT(CASE_SWEEP_THRIFT, 8, \
        "fewer splits inside a case: tightness against the number of cases") \
    COUNT(LONG_PROGRAM, 800, "nodes past which one box takes a proof assistant about a second") \
    COUNT(LONG_PROGRAM_LEEWAY, 10, \
        "tolerances that such a sweep gives up: tightness against boxes") \
    COUNT(FATIGUE, 12, "growth of the tolerance as the splits are spent: tightness against boxes") \
    SHARE(SWEEP_GAIN, 1e-4, "least gain over the facts that is worth a sweep's proof") \
    SHARE(CONVERGED_SHARE, 0.02, \
        "a bound this near its floor gets no cases unasked: tightness against time") \
    COUNT(CONVERGED_FACTOR, 4, "unless the facts beat that floor this many times over") \
    COUNT(FIRST_REPORT_CELLS, 2048, \
        "boxes before a first bound is asserted: early answers against replays") \
    COUNT(REPORT_GROWTH, 4, "times as many before the next, likewise") \
    COUNT(TRIED_INPUTS, 8, "tried for each split: good splits against their cost") \
    COUNT(LEAST_SIGNLESS, 4, \
        "inputs of either sign, for a stuck sweep to start again: tightness against time") \
    COUNT(MOST_SIGNLESS, 14, "and at most, likewise") \
    SHARE(SIGNS_GAIN, 0.1, "how far above its floor it has to be, likewise") \
    COUNT(STALLED_SPLITS, 3, \
        "splits in a row after which the most influential input is sought: likewise") \
    SHARE(STALLED_SHARE, 0.9, "of the excess that they must have left") \
    SHARE(SPLIT_TIE, 1e-6, \
        "splits this close count as equal, and the wider input wins: noise against gain") \
    SHARE(ZERO_SPLIT_OFFSET, 0.375, \
        "of the width: how far off the middle zero may be and still be the split") \
    SHARE(SPLIT_OFFSET, 0.25, "the same for another short number: balance against short proofs") \
    COUNT(SPLIT_POINT_BITS, 4, "below the width, that such a number may have, likewise") \
    COUNT(GEOMETRIC_RATIO, 16, \
        "of a range's ends, for a split by binades to be tried: depth against cost") \
    COUNT(GEOMETRIC_STEP, 8, "binades of such a split toward zero: depth against overshoot") \
    COUNT(SINGULAR_DEPTH, 12, "splits for each input before that is tried, likewise") \
    COUNT(PAVING_DEPTH, 2000, "deepest box: singular points against time") \
    SHARE(LIMIT_MARGIN, 0x1p-6, \
        "of the tolerance, kept inside a stated bound: a safe replay against boxes") \
    SHARE(LEAST_SPLIT_WIDTH, 0x1p-44, \
        "a narrower input, for its size, is a constant: tightness against noise") \
    SHARE(LEAST_SPLIT_MAGNITUDE, 0x1p-1000, "and so is a smaller one, likewise") \
    SHARE(NEAR_POINT_SHARE, 0.75, \
        "of the bits, that a range's ends share if it is a constant: correlation against nodes") \
    SHARE(LEAST_ESTIMATED_ERROR, 0x1p-900, "a smaller one is dropped: fidelity against speed") \
    COUNT(DOUBLE_EXPONENT_LIMIT, 400, \
        "of ranges estimated in doubles: speed against room for errors and slopes") \
    COUNT(ESTIMATE_BITS, 64, "of the other estimates: fidelity against time") \
    COUNT(FUNCTION_NODE_COST, 8, "what a function is charged beside another node") \
    COUNT(FUNCTION_SWEEP_FACTOR, 3, \
        "more boxes for errors through functions, whose slopes vary fast: tightness against time") \
    COUNT(COARSE_BITS, 8, "a rounding this much coarser than the result may reduce an argument") \
    COUNT(TRIED_MULTIPLES, 4, "such roundings that are examined: reductions found against time") \
    COUNT(EXACT_LEAF_COST, 12, "what such an estimate is charged beside one in doubles") \
    COUNT(RELATIVE_LEAF_COST, 3, "and a relative leaf beside an absolute one") \
    COUNT(SHORT_REPLAY_BITS, 24, \
        "first precision of a sweep's proof: a fast certificate against a second replay") \
    COUNT(MEDIUM_REPLAY_BITS, 40, "the second, likewise") \
    COUNT(LONG_REPLAY_BITS, 63, "the third, and the last in one limb") \
    COUNT(SHORT_REPLAY_NODES, 500, "a longer sweep skips the first, at which errors pile up") \
    SHARE(REPLAY_SLACK, 0.125, \
        "of the tolerance that a short precision may lose: tightness against bits") \
 \
    /* Models */ \
    COUNT(SOLVED_TERMS, 40, \
        "in a hypothesis that is solved for a variable: ties found against time") \
    COUNT(SOLVED_TIES, 64, "made by solving, and circles of ties that are cut, likewise") \
    SHARE(CONSTRAINING_SHARE, 0x1p-4, \
        "of its natural range, for a hypothesis to be solved: correlation against simple inputs") \
    COUNT(CORE_DEPTH, 8, \
        "levels searched for what a divisor is nearly equal to: cancellation against time") \
    COUNT(MODEL_SAMPLES, 6, "points that tell the size of an error: fidelity against time") \
    COUNT(MODEL_GUARD_BITS, 12, "kept below that size: tightness against addends") \
    COUNT(STATED_GUARD_BITS, 24, "the same for a stated bound, which may be sharp") \
    COUNT(SIGN_GUARD_BITS, 64, "and for a stated sign, which the least term may decide") \
    COUNT(MOST_MODEL_BITS, 600, "of cancellation: depth against addends") \
    COUNT(LEAST_TRIM_BITS, 6, "kept of a term that hardly matters: its range against addends") \
    COUNT(TRIMMED_ADDENDS, 6, "a shorter polynomial is not trimmed: nodes against addends") \
    SHARE(TRIM_SHARE, 0.85, \
        "of the addends, that a trim may leave and still be kept, likewise") \
    COUNT(LEAST_LEAD, 4, "bits by which a divisor is one monomial, for its series to pay") \
    COUNT(MOST_LEAD, 22, "bits that a round is trusted to gain: needless rounds against too few") \
    COUNT(MOST_ROUNDS, 10, "of a series: boxes against addends") \
    SHARE(KNOWN_ERROR_SHARE, 0.8, \
        "of a format's error, for a fact to replace it: tightness against premises") \
    COUNT(BORROWED_BOXES, 64, \
        "most behind a range that a model takes: tightness against a certificate's size") \
    COUNT(LONG_OUTLINE, 250, \
        "sites past which shared terms get names: linear cost against products seen") \
    COUNT(LONG_OUTLINE_THRIFT, 1000, "divides model_work for each site of such a program") \
    COUNT(NAMED_ADDENDS, 12, "a longer polynomial gets one too: nodes against copying") \
    COUNT(WILD_BITS, 64, \
        "a name's range this far above its values is tightened: long numbers against time") \
    COUNT(LOOSE_BITS, 1, "the same for a range that decides an error: tightness against time") \
    COUNT(RELATIVE_LOOSE_BITS, 4, "and for any name, under relative errors, likewise") \
    COUNT(TIGHTEN_GUARD_BITS, 5, \
        "below a value, to which names are unfolded: its range against depth") \
    COUNT(SHALLOW_WORK, 200, "a tightening this cheap is always tried: ranges against time") \
    COUNT(DEEP_WORK, 200000, "for any one tightening: slow decay against memory") \
    COUNT(ROOT_WORK, 150, "more for the root, for each node, likewise") \
    COUNT(RATIO_TRIALS, 48, "for one side of a relative error: tightness against time") \
    SHARE(RATIO_TOLERANCE, 0x1p-12, "how near they come, likewise") \
    COUNT(RATIO_BITS, 16, "of a relative error's ends: tightness against long products") \
    SHARE(MODEL_TOLERANCE, 4e-3, \
        "how near a model comes to its best: tightness against boxes") \
    SHARE(MODEL_GAIN, 8e-3, "least gain over the facts that is worth looking for") \
    SHARE(SWEPT_GAIN, 0.15, \
        "the same at the first look, beyond the sweeps: tightness against time on easy goals") \
    SHARE(WIDTH_BIAS, 0.05, \
        "toward splitting a wide input: plateaus crossed against the best split") \
    SHARE(SPOT_SHARE, 0x1p-12, \
        "of each input, for a box that tells what boxes could reach: noise against fidelity") \
    SHARE(CORNER_SHARE, 0x1p-5, \
        "how near a corner a box is sampled: a high floor against coincidences") \
    COUNT(DRAFT_THRIFT, 3, "divides the work left for one draft: one recipe against the next") \
    COUNT(SHORT_DRAFT_THRIFT, 24, \
        "the same for a short program, which has to leave room for boxes") \
    SHARE(UNSHARED_GAIN, 0.5, \
        "least gain worth looking for where no error is used twice, likewise") \
    COUNT(RELATIVE_HANDICAP, 4, \
        "how much better relative errors have to do, as boxes gain them least") \
    COUNT(TILED_RECIPES, 2, "that get boxes: tightness against time") \
    COUNT(ANCHORED_SITES, 1000, "most sites searched for iterates, at a quadratic cost") \
    COUNT(MOST_ANCHORS, 128, "iterates that get a lemma: short polynomials against steps") \
    SHARE(ANCHOR_DISTANCE, 0x1p-3, "how far an iterate may be from its anchor, likewise") \
    COUNT(LEMMA_THRIFT, 8, "divides model_splits for such a lemma: tightness against boxes") \
 \
    /* Exactness */ \
    COUNT(FORM_TERMS, 96, "of a sum that are searched for its atoms: long sums against time") \
    COUNT(RECENT_HALVES, 256, "splits that a product may use, likewise") \
    COUNT(CEILING_MARGIN, 12, \
        "levels above a term at which facts are sought for it: premises against time") \
    COUNT(VAIN_CONSULTATIONS, 24, \
        "models in a row that show nothing exact, before no more are tried: proofs against time") \
 \
    /* Order */ \
    COUNT(ORDER_TERMS, 300, "in play for one goal: reach against time") \
    COUNT(ORDER_HYPOTHESES, 100, "likewise") \
    COUNT(HYPOTHESIS_ROUNDS, 3, "links from the goal that make a hypothesis come first, likewise") \
    COUNT(TOUCHED_TERMS, 24, "of a hypothesis, searched for such a link, likewise") \
    COUNT(ORDER_DEPTH, 24, "nested splits: proofs against time to give up") \
    COUNT(ROUND_LEMMAS, 8, "added between two runs of the simplex: rounds against rows") \
    COUNT(LINEAR_DEPTH, 400, "of a term that is expanded: reach against the stack") \
    COUNT(PRODUCT_SUMMANDS, 200, "in a product that is expanded: reach against columns") \
    COUNT(PRODUCT_DEGREE, 16, "of such a product, likewise") \
    COUNT(ORDER_EXPONENT, 40000, "of a bound that the simplex takes: reach against long numbers") \
    COUNT(IDENTITY_TERM_WORK, 16, "what each term of an identity is charged") \
    COUNT(MEASURED_DEPTH, 4, "searched for a magnitude that is worth a triangle: splits against atoms") \
    COUNT(PEER_FACTORS, 12, "multiples of a term that a rounding is compared with: reach against time") \
    COUNT(FACTOR_SUMMANDS, 6, "in a factor of a product of inequalities, likewise") \
    COUNT(MOST_FACTORS, 200, "tried in one round, likewise") \
    COUNT(PAIRED_PARTS, 10, "most atoms of products whose differences are factors, likewise") \
    COUNT(NEW_MONOMIALS, 2, "that one such product may bring in: reach against columns") \
    COUNT(ASIDE_WORK, 100000, "on one operation of a forward or a parallel pass: proofs against time to give up") \
    COUNT(DRIFT_BITS, 40, "of a factor that is found: tightness against long numbers") \
    COUNT(ABSORBED_BITS, 20, "a rest this far below a factor joins it: tightness against rests that grow") \
    COUNT(RATIO_ROUNDS, 12, "tries at one end of a range: bounds against time") \
    COUNT(RATIO_THRIFT, 8, "each gets one part in this of the work that is left, likewise") \
    COUNT(ORDER_THRIFT, 8, "less work for a first try, and for a goal that does not look relational") \
    COUNT(NARROWING_DEPTH, 4, "nested splits for a range inside a goal: tightness against time") \
    COUNT(LIMBS_PER_VISIT, 8, "the simplex's work beside a sweep's: shifts budgets between engines") \
    SHARE(ORDER_GAIN, 1e-3, "least gain over the facts that is worth a proof") \
    SHARE(LOOSE_WIDTH, 1, "of a hypothesis that is a relation, not an error: reach against idle tries") \
    COUNT(RELATED_HEIGHT, 4, "of the term in such a hypothesis, if it has two ends, likewise") \
    COUNT(LOOSE_RATIO_BITS, 6, "by which a relative error passes the format's, for a try, likewise") \
    COUNT(COARSE_GRID, 128, "bits of a unit that counts as an integer's: cuts against idle splits") \
 \
    /* Cases */ \
    COUNT(CUT_DEPTH, 2000, "deepest case, whatever the options: proofs against the stack") \
    COUNT(CUT_INPUTS, 12, "terms to halve: the right one against a fast growth of cases") \
    COUNT(FEW_VALUES, 1024, "of a rounding that is enumerated: proofs against time to give up") \
    COUNT(LOGARITHMIC_BINADES, 8, \
        "a wider range is halved by binades: small values against large ones") \
    COUNT(HALVING_BITS, 2, \
        "of the width, to which a middle is rounded: balance against short numbers") \
    COUNT(GRID_POINT_BITS, 14, \
        "the same for the even parts of a hint: fidelity against short numbers") \
    SHARE(GRID_MARGIN, 1e-3, \
        "of a part: a point nearer an end is passed over, as it splits off nothing") \
    COUNT(FUTILITY_PERIOD, 8, \
        "halvings between tries on a tiny box: giving up early against their cost") \
    SHARE(FUTILITY_SHARE, 0x1p-44, "the size of that box: wrong surrenders against noise") \
    SHARE(CASE_TOLERANCE, 2e-3, \
        "cases this close are equally bad: tightness against their number") \
    SHARE(PROBED_CASE_TOLERANCE, 2.5e-4, \
        "how near a case's sweep comes to the floor: tightness against boxes") \
    COUNT(CASE_OVERRUN, 16, \
        "times their budget that cases at a fixed price may take: warm answers against time") \
    COUNT(FEW_CASES, 7, "so few are refined when first met: a second visit against needless work") \
 \
    /* Which cases */ \
    COUNT(SWEPT_FUNCTION_THRIFT, 16, \
        "less work for models with functions, once sweeps converge: tightness against time") \
    COUNT(KERNEL_TERMS, 600, "a program for a function gets cases near its peak, up to this size") \
    COUNT(KERNEL_FACTOR, 8, "and this many times the usual work on them: tightness against time") \
    COUNT(BINADE_EDGES, 3, "most powers of two at which they are split, likewise") \
    COUNT(BRANCH_DEPTH, 48, "most selections on one path: tightness against time") \
    SHARE(HINTED_GAIN, 1e-3, "least gain for which a hint's cases are worth their proof") \
    SHARE(GUESSED_GAIN, 2e-2, "the same for cases unasked") \
    SHARE(CONDITIONAL_GAIN, 5e-3, "least gain that is worth an assumption") \
    SHARE(PROBE_SHARE, 0x1p-6, \
        "of each input, for a box that tells what cases could reach: noise against fidelity") \
    COUNT(TERM_WORK, 40, \
        "charged for each term of a case unasked, so that a session's other terms cost nothing") \
    COUNT(SWEPT_TERM_WORK, 160, "the same if it is swept") \
    COUNT(SWEPT_CASE_WORK, 2000, "and for its share of the certificate") \
    COUNT(LEAST_IDLE_CASES, 3, \
        "a problem that cannot afford this many gets none unasked: tightness against time") \
    COUNT(GUESSED_HALVINGS, 10, "depth of cases unasked: tightness against time") \
    COUNT(HALVINGS_PER_INPUT, 2, "more for each input, likewise") \
    COUNT(UNBOUNDED_HALVINGS, 30, \
        "the same for a term with no range yet: a bound against time to give up") \
    COUNT(SIGNED_INPUTS, 3, "swept for each sign: tightness against twice the sweeps for each") \
    COUNT(FEW_DISJUNCTIONS, 2, \
        "so few are split before any sweep, and more after: tightness against time") \
    COUNT(FEW_DISJUNCTIONS_THRIFT, 2, \
        "divides guessed_work to bound terms by so few: proved hints against time") \
    COUNT(PROMISING_FACTOR, 8, \
        "multiplies it for cases that are likely to pay: tightness against time") \
    COUNT(WIDE_GUESS_THRIFT, 4, \
        "divides it for a guess that is less likely to: proofs against time to give up") \
    COUNT(BRIEF_GUESS_THRIFT, 32, "and for an assumption or a hopeless goal, likewise") \
    COUNT(JOINT_HINTS_THRIFT, 16, \
        "divides hinted_work for hints that failed one by one, likewise") \
    COUNT(HINTED_SHARES, 4, \
        "goals' worth of work in a hinted stage: many hard goals against time") \
    COUNT(GUESSED_SHARES, 16, "the same in any other stage") \
 \
    /* Points */ \
    COUNT(GLANCE_POINTS, 24, \
        "tried before any bisection: quick refutations against time on true goals") \
    COUNT(HINT_POINTS, 60, "tried on a hint that is no identity: false hints caught against time") \
    COUNT(TERMS_PER_POINT, 60, \
        "a point counts once more for each so many terms: large problems against time") \
    COUNT(EXACT_VISIT_COST, 8, "what an exact value is charged beside a sweep's node") \
    COUNT(POINT_GUARD_BITS, 64, \
        "beyond twice the search's, for roots: points in doubt against time") \
    COUNT(HANDLE_VISITS, 400, \
        "largest hypothesis that is solved for a variable: points in range against time") \
    COUNT(HANDLE_VARIABLES, 8, "most variables in it, likewise") \
    SHARE(NARROW_HANDLE, 0.5, \
        "it must be this much narrower than the variable: points in range against ends") \
    COUNT(SQUARED_LIMBS, 64, \
        "longest number squared to undo a root: points in range against growth") \
    COUNT(INVENTED_SPAN, 4, \
        "of an unbounded variable, before scaling: small values against large ones") \
    COUNT(HUNTED_FORMATS, 8, "whose ties are visited: coverage against points for each") \
    COUNT(PEAK_COORDINATES, 64, \
        "of the sweeps' worst point that are taken: fidelity against a quadratic cost") \
    COUNT(HUNT_ROUNDS, 4, "fresh starts: breadth against the length of a climb") \
    COUNT(CLIMB_EIGHTHS, 5, "of a round spent climbing, likewise") \
    COUNT(LAST_CLIMB_EIGHTHS, 7, "of the last, which starts from the best point") \
    COUNT(DOUBLE_MOVE_ODDS, 3, \
        "one step in this many moves one more coordinate: ridges against fine steps") \
    COUNT(DIMENSIONS_PER_MOVE, 16, "and one more for each so many, likewise") \
    COUNT(STEP_CLASSES, 5, \
        "a step is up to 2^(this + 1) bits below the range: fine steps against long ones") \
    COUNT(TINY_CLASSES, 10, "the same for tiny values: subnormals against ordinary numbers") \
    COUNT(HUGE_CLASSES, 9, "and for huge ones, likewise") \
    COUNT(HAIR_BITS, 70, \
        "how far below a tie or an end a point may be: near misses against short numbers") \
    COUNT(NEAR_END_BITS, 4, "and how far at least") \
    COUNT(SHORT_NUMBER_BITS, 8, "of a short number: coverage against exact coincidences") \
    COUNT(LEAST_STEERED_POINTS, 100, \
        "a shorter hunt does not steer: early refutations against time on true goals") \
    COUNT(STEERED_EIGHTHS, 4, "of a longer hunt's points: rare events against high peaks") \
    COUNT(STEERED_COST, 3, \
        "what a steered point is charged beside another: its numbers are longer") \
    SHARE(EDGE_ROOM, 0x1p-6, \
        "of its most room: a goal that has had less is on edge: refutations against time") \
    COUNT(EDGE_POINTS, 12, "that must have met the hypotheses for that to be told, likewise") \
    COUNT(EDGE_SHARES, 16, "times as many points again are steered for it, likewise") \
    COUNT(ROUND_POINTS, 1000, "before steering forgets its best point: breadth against depth") \
    COUNT(WALK_MOVES, 4, "from one start: coincidences of several marks against more starts") \
    COUNT(BOUNDARY_ODDS, 8, \
        "one move in this many aims at the goal, and one at a hypothesis: edges against marks") \
    COUNT(GATHERING_ODDS, 4, \
        "one start in this many has one magnitude, which spares as many variables: underflows " \
        "against ordinary numbers") \
    COUNT(EQUALIZING_ODDS, 5, "and one of the others has one value: strictness against variety") \
    COUNT(REPAIRS, 6, "moves that mend the hypotheses: points in range against time") \
    COUNT(PATH_TRIES, 3, "to find another variable than the last: marks kept against choice") \
    COUNT(SUBJECT_TRIES, 3, "to draw a rounding: its operands against other terms") \
    COUNT(SECANT_BITS, 6, "a move that gains fewer is followed by a secant: hits against time") \
    COUNT(STEERED_LIMBS, 48, "a longer number is rounded on its way: exact hits against time") \
    COUNT(STEERED_BINADES, 20000, \
        "farthest that a variable goes from 1: wide formats against time") \
    COUNT(SIMPLIFIED_DIMENSIONS, 16, \
        "most variables in a counterexample that is shortened: legibility against time") \
    COUNT(SIMPLIFIED_BITS, 64, "longest number tried for it, likewise")

#define TUNING_SKIP(...)
#define TUNING_COUNT(name, value, trade) name = (value),
#define TUNING_SHARE(name, value, trade) static const double name = value;
#define TUNING_MEMBER(name, type, quick, normal, thorough, trade) type name;

enum { TUNING_TABLE(TUNING_COUNT, TUNING_SKIP, TUNING_SKIP) };
TUNING_TABLE(TUNING_SKIP, TUNING_SHARE, TUNING_SKIP)
typedef struct { TUNING_TABLE(TUNING_SKIP, TUNING_SKIP, TUNING_MEMBER) } Budget;
/* clang-format on */

const Budget *budget_of(Effort effort);
