/* The rule table. A rule `name` is checked by check_name, and proved sound by `rule_name` in Coq
 * and by `RULE_NAME` in HOL Light. docs/rules.md states each one. */
#pragma once

/* clang-format off */
#define RULE_TABLE(X) \
    X(GIVEN, given) \
    X(SUPPOSE, suppose) \
    X(OTHERWISE, otherwise) \
    X(CASES, cases) \
    X(ABSURD, absurd) \
    X(CLASH, clash) \
    X(COMPONENT, component) \
    X(RESOLVE, resolve) \
    X(COMBINE, combine) \
    X(HYPOTHESIS, hypothesis) \
    X(EXCLUDE, exclude) \
    X(DECIDE, decide) \
    X(UNBOUNDED, unbounded) \
    X(CONSTANT, constant) \
    X(OPERATION, operation) \
    X(INTERSECT, intersect) \
    X(EMPTY, empty) \
    X(NONZERO_CLASH, nonzero_clash) \
    X(MAGNITUDE_OF_RANGE, magnitude_of_range) \
    X(RANGE_OF_MAGNITUDE, range_of_magnitude) \
    X(MAGNITUDE_UNFOLD, magnitude_unfold) \
    X(MAGNITUDE_FOLD, magnitude_fold) \
    X(MAGNITUDE_OPERATION, magnitude_operation) \
    X(NONZERO_OF_MAGNITUDE, nonzero_of_magnitude) \
    X(NONZERO_OPERATION, nonzero_operation) \
    X(NONZERO_FACTOR, nonzero_factor) \
    X(IDENTITY, identity) \
    X(SYMMETRY, symmetry) \
    X(CONGRUENCE, congruence) \
    X(REWRITE, rewrite) \
    X(DIFFERENCE_OF_EQUAL, difference_of_equal) \
    X(EQUAL_OF_DIFFERENCE, equal_of_difference) \
    X(ABS_SIGN, abs_sign) \
    X(ROOT_SQUARED, root_squared) \
    X(ROOT_OF_SQUARE, root_of_square) \
    X(RELATIVE_OF_EQUAL, relative_of_equal) \
    X(RELATIVE_COMPOSE, relative_compose) \
    X(RELATIVE_INVERSE, relative_inverse) \
    X(RELATIVE_OPERATION, relative_operation) \
    X(RELATIVE_SUM, relative_sum) \
    X(RELATIVE_SAME_SIGN, relative_same_sign) \
    X(RELATIVE_OF_QUOTIENT, relative_of_quotient) \
    X(QUOTIENT_OF_RELATIVE, quotient_of_relative) \
    X(RELATIVE_ERROR, relative_error) \
    X(RELATIVE_SCALE, relative_scale) \
    X(RELATIVE_DISJOINT, relative_disjoint) \
    X(GRID_OF_POINT, grid_of_point) \
    X(GRID_RANGE, grid_range) \
    X(FIX_OPERATION, fix_operation) \
    X(FLT_OPERATION, flt_operation) \
    X(FIX_OF_FLT, fix_of_flt) \
    X(FLT_OF_FIX, flt_of_fix) \
    X(MAGNITUDE_OF_FIX, magnitude_of_fix) \
    X(STERBENZ, sterbenz) \
    X(ROUND_RANGE, round_range) \
    X(ROUND_SOURCE, round_source) \
    X(ROUND_ERROR, round_error) \
    X(ROUND_ERROR_FIX, round_error_fix) \
    X(ROUND_ERROR_FLT, round_error_flt) \
    X(ROUND_RELATIVE, round_relative) \
    X(ROUND_EXACT, round_exact) \
    X(ROUND_FORMAT, round_format) \
    X(ROUND_KEEPS_GRID, round_keeps_grid) \
    X(SWEEP_ERROR, sweep_error) \
    X(SWEEP_RELATIVE, sweep_relative) \
    X(SWEEP_RANGE, sweep_range) \
    X(ROUND_UNBOUNDED, round_unbounded) \
    X(ROUND_NEGATE, round_negate) \
    X(ROUND_SHIFT, round_shift) \
    X(SHORT_ERROR, short_error) \
    X(SUM_ERROR, sum_error) \
    X(FAST_TWO_SUM, fast_two_sum) \
    X(TWO_SUM, two_sum) \
    X(QUOTIENT_REMAINDER, quotient_remainder) \
    X(ROOT_REMAINDER, root_remainder) \
    X(VELTKAMP, veltkamp) \
    X(DEKKER, dekker) \
    X(MODEL, model) \
    X(SLACK, slack) \
    X(ROUND_MONOTONE, round_monotone) \
    X(ROUND_NEAREST, round_nearest) \
    X(ROUND_MAJORANT, round_majorant) \
    X(ABS_PRODUCT, abs_product) \
    X(MAJORANT_OPERATION, majorant_operation) \
    X(ROOT_MAJORANT, root_majorant) \
    X(MAJORANT_OF_RELATIVE, majorant_of_relative) \
    X(RELATIVE_OF_MAJORANT, relative_of_majorant) \
    X(FUNCTION_RANGE, function_range) \
    X(SELECT, select) \
    X(LAW, law) \
    X(SWEEP_ULPS, sweep_ulps) \
    X(TAYLOR, taylor) \
    X(POWER_OF_TWO, power_of_two) \
    X(ROUND_SCALE, round_scale)
/* clang-format on */

typedef enum {
#define X(identifier, name) RULE_##identifier,
    RULE_TABLE(X)
#undef X
        RULE_COUNT
} Rule;

const char *rule_name(Rule rule);
