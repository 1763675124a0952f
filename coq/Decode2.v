(** Reads the data of a certificate in format 2. It is format 1 with more rules, with spellings, and
    with one code for all rounded terms. Codes of terms, of spellings, of nodes and of rules may be added
    after the last ones, but data that uses only those here must go on being read the same way. *)
From Ulpine Require Import RulesSweep RulesTransfer RulesExact RulesModel RulesOrder RulesFunction RulesLaw
  RulesUlps RulesTaylor RulesScale.
From Ulpine Require Import Decode1.

Local Open Scope Z_scope.

(** The functions from code 15 on. *)
Definition function_codes :=
  [Pi; Exp; Exp2; Expm1; Log; Log2; Log10; Log1p; Sin; Cos; Tan; Asin; Acos; Atan; Sinh; Cosh; Tanh; Cbrt].

Definition term_number roundings i : reader term :=
  let unary o := a <- earlier i;; yield (Unary o a) in
  let binary (make : id -> id -> term) := a <- earlier i;; b <- earlier i;; yield (make a b) in
  k <- natural;;
  match k with
  | 10 => position <- natural;; term_of_code roundings i (k + position)
  | 11 => binary (Binary Minimum)
  | 12 => binary (Binary Maximum)
  | 13 => f <- index;; binary (Choice f)
  | 14 =>
    position <- natural;;
    unary match find roundings (Z.to_pos (position + 1)) with Some (Round f _) => Ulp f | _ => Negate end
  | _ =>
    if k <? 10 then term_of_code roundings i k
    else match nth_error function_codes (Z.to_nat (k - 15)) with
         | Some f => unary (Elementary f)
         | None => yield Unknown
         end
  end.

(** The code 9, which no formula has, announces the spelling of the next one. *)
Definition optional_spelling : reader spelling := fun data =>
  match data with
  | 9 :: k :: rest => (nth (Z.to_nat k) [AsPlain; AsCompared; AsReversed; AsStrict; AsScaled] AsPlain, rest)
  | _ => (AsPlain, data)
  end.

Definition model_kind_of_code (i : id) (k : Z) : reader model_kind :=
  let entering (how : entrance) := n <- index;; yield (EntranceKind how n) in
  let with_premise (kind : id -> id -> model_kind) := a <- earlier i;; n <- index;; yield (kind a n) in
  let with_bits (kind : id -> Z -> model_kind) := a <- earlier i;; n <- natural;; yield (kind a n) in
  match k with
  | 0 => entering AsSymbol
  | 1 => entering AsCentred
  | 2 => entering AsConstant
  | 3 =>
    a <- earlier i;; b <- earlier i;; n <- natural;; rounds <- natural;;
    yield (OperationKind a b n (Z.to_nat rounds))
  | 4 => a <- earlier i;; yield (RoundKind false a)
  | 5 => a <- earlier i;; yield (RoundKind true a)
  | 6 => with_premise OffsetKind
  | 7 => with_premise ScaleKind
  | 8 => with_premise EqualKind
  | 9 => with_premise RestrictKind
  | 10 => with_bits TightenKind
  | 11 => with_bits TrimKind
  | 12 => a <- earlier i;; yield (NameKind a)
  | _ => yield UnknownKind
  end.

Definition model_node_number i : reader model_node :=
  k <- natural;; c <- index;; kind <- model_kind_of_code i k;; yield (ModelNode c kind).

Definition optional_ratio : reader (option ratio_data) :=
  reference <- natural;;
  match reference with
  | Zpos w => n <- natural;; l <- number;; h <- number;; yield (Some (RatioData w n l h))
  | _ => yield None
  end.

Definition with_model {accepts} (lemma : forall m, sound (accepts m)) fuel : reader rule :=
  p <- natural;; l <- sequence model_node_number;; b <- box_tree fuel;; r <- optional_ratio;;
  yield (Rule _ (lemma (ModelData p l (Pos.of_nat (length l)) b r))).

Fixpoint piece_tree fuel : reader pieces :=
  k <- natural;;
  match fuel, k with
  | S fuel, 0 => m <- number;; low <- piece_tree fuel;; high <- piece_tree fuel;; yield (Halves m low high)
  | S fuel, 1 =>
    c <- number;; n <- natural;; p <- natural;; rest <- piece_tree fuel;;
    yield (Expand c (Z.to_nat n) p rest)
  | _, _ => yield Bounded
  end.

Definition with_pieces {accepts} (lemma : forall d, sound (accepts d)) fuel : reader rule :=
  l <- sequence model_node_number;; tree <- piece_tree fuel;; reference <- natural;;
  yield (Rule _ (lemma (TaylorData l (Pos.of_nat (length l)) tree
                                   match reference with Zpos w => Some w | _ => None end))).

(** The rules after those of format 1. *)
Definition rules :=
  [plain rule_round_unbounded; plain rule_round_negate; plain rule_round_shift;
   plain rule_short_error; plain rule_sum_error; plain rule_fast_two_sum; plain rule_two_sum;
   plain rule_quotient_remainder; plain rule_root_remainder; plain rule_veltkamp;
   plain rule_dekker; with_model rule_model; plain rule_slack; plain rule_round_monotone;
   plain rule_round_nearest; plain rule_round_majorant; plain rule_abs_product;
   plain rule_majorant_operation; plain rule_root_majorant; plain rule_majorant_of_relative;
   plain rule_relative_of_majorant; plain rule_function_range; plain rule_select; plain rule_law;
   with_sweep rule_sweep_ulps; with_pieces rule_taylor; plain rule_power_of_two; plain rule_round_scale].

Definition decode := decode_with term_number optional_spelling (table_of (Decode1.rules ++ rules)).
