(** Reads the data of a certificate in format 1, a sequence of natural numbers. Nothing rests on this
    file: whatever it returns is checked. Once released, it must read the same data the same way. *)
From Ulpine Require Export Certificate.
From Ulpine Require Import RulesLogic RulesAtom RulesRange Identity RulesEquality RulesRelative
  RulesGrid RulesRounding RulesSweep.

Local Open Scope Z_scope.

Definition reader A := list Z -> A * list Z.

Definition yield {A} (a : A) : reader A := fun s => (a, s).

Notation "x <- r ;; k" := (fun s => let (x, s) := r s in k s)
  (at level 61, r at next level, right associativity, only parsing).

Definition natural : reader Z := fun s => match s with n :: s => (n, s) | [] => (0, []) end.

(** 0, 1, 2, 3, ... stand for 0, -1, 1, -2, ... *)
Definition unfold_sign n := if Z.odd n then -1 - Z.div2 n else Z.div2 n.

Definition integer : reader Z := n <- natural;; yield (unfold_sign n).
Definition index : reader positive := n <- natural;; yield (Z.to_pos n).
Definition earlier (i : id) : reader id := n <- index;; yield (i - n)%positive.

(** A count, then that many items, each of which knows its position. *)
Definition sequence {A} (item : id -> reader A) : reader (list A) :=
  n <- natural;;
  (fun s =>
     let next '(items, i, s) := let (a, s) := item i s in (a :: items, Pos.succ i, s) in
     let '(items, _, s) := Z.iter n next ([], 1%positive, s) in
     (rev' items, s)).

Definition many {A} (item : reader A) := sequence (fun _ => item).

Definition number : reader dyadic := m <- integer;; e <- integer;; yield (Dyadic m e).

(** Infinite, zero, the other end, its opposite, or a mantissa and an exponent. *)
Definition end_after (other : bound) : reader bound :=
  n <- natural;;
  match n with
  | 0 => yield None
  | 1 => yield (Some zero)
  | 2 => yield other
  | 3 => yield (option_map opp other)
  | _ => e <- integer;; yield (Some (Dyadic (unfold_sign (n - 4)) e))
  end.

Definition ends : reader interval := l <- end_after None;; h <- end_after l;; yield (Interval l h).

Definition optional_constant : reader (option constant) :=
  k <- natural;;
  match k with
  | 0 => yield None
  | 1 => m <- integer;; yield (Some (Integer m))
  | 2 => m <- integer;; d <- index;; yield (Some (Fraction m d))
  | 3 => m <- integer;; e <- integer;; yield (Some (Scaled m e))
  | _ => m <- integer;; e <- integer;; yield (Some (Decimal m e))
  end.

Definition literal : reader constant :=
  c <- optional_constant;; yield match c with Some c => c | None => Integer 0 end.

Definition rounding : reader unary :=
  d <- natural;; p <- natural;; underflows <- natural;; e <- integer;;
  yield (Round match p, underflows with
               | Zpos p, 0 => Unlimited p
               | Zpos p, _ => Floating p e
               | _, _ => Fixed e
               end
               (nth (Z.to_nat d) [ZR; AW; DN; UP; OD; NE; NO; NZ; NA; ND] NU)).

(** The rest of a term whose code is [k]. *)
Definition term_of_code (roundings : table unary) i k : reader term :=
  let unary o := a <- earlier i;; yield (Unary o a) in
  let binary o := a <- earlier i;; b <- earlier i;; yield (Binary o a b) in
  match k with
  | 0 => yield Unknown
  | 1 => c <- literal;; yield (Constant c)
  | 2 => unary Negate
  | 3 => unary Absolute
  | 4 => unary Root
  | 5 => binary Add
  | 6 => binary Subtract
  | 7 => binary Multiply
  | 8 => binary Divide
  | 9 => g <- index;; a <- earlier i;; b <- earlier i;; c <- earlier i;; yield (Call g a b c)
  | _ => unary match find roundings (Z.to_pos (k - 9)) with Some o => o | None => Negate end
  end.

Definition term_number roundings i : reader term := k <- natural;; term_of_code roundings i k.

Definition formula_number i : reader formula :=
  let connected o := f <- earlier i;; g <- earlier i;; yield (Connect o f g) in
  k <- natural;;
  match k with
  | 0 => a <- index;; l <- optional_constant;; h <- optional_constant;; yield (Atom (Within a l h))
  | 1 => a <- index;; b <- index;; l <- literal;; h <- literal;; yield (Atom (Near a b l h))
  | 2 => a <- index;; b <- index;; yield (Atom (Equal a b))
  | 3 => a <- index;; n <- integer;; yield (Atom (Multiple a n))
  | 4 => a <- index;; n <- index;; yield (Atom (Narrow a n))
  | 5 => f <- earlier i;; yield (Not f)
  | 6 => connected And
  | 7 => connected Or
  | _ => connected Implies
  end.

Definition one_claim : reader claim :=
  k <- natural;;
  match k with
  | 0 => a <- index;; K <- ends;; yield (BND a K)
  | 1 => a <- index;; K <- ends;; yield (ABS a K)
  | 2 => a <- index;; b <- index;; K <- ends;; yield (REL a b K)
  | 3 => a <- index;; n <- integer;; yield (FIX a n)
  | 4 => a <- index;; n <- index;; yield (FLT a n)
  | 5 => a <- index;; yield (NZR a)
  | 6 => a <- index;; b <- index;; yield (EQL a b)
  | 7 => f <- index;; yield (LIT f true)
  | 8 => f <- index;; yield (LIT f false)
  | _ => yield ABSURD
  end.

(** Only format 2 has close rounds. *)
Definition node_number i : reader sweep_node :=
  k <- natural;; c <- index;; v <- index;; a <- earlier i;; b <- earlier i;; n <- natural;;
  let kinds := [InputNode; OperationNode; RoundNode; OffsetNode; ScaleNode] in
  yield (SweepNode (nth (Z.to_nat k) kinds CloseRoundNode) c v a b
                   match n with Zpos n => Some n | _ => None end).

Fixpoint box_tree fuel : reader boxes :=
  k <- natural;;
  match fuel, k with
  | O, _ | _, 0 => yield AbsoluteBox
  | _, 1 => yield RelativeBox
  | _, 2 => yield CentredBox
  | S fuel, _ =>
    m <- number;; low <- box_tree fuel;; high <- box_tree fuel;; yield (Split (Z.to_pos (k - 2)) m low high)
  end.

Definition one_sweep fuel : reader sweep :=
  p <- natural;; l <- sequence node_number;; b <- box_tree fuel;;
  yield (Sweep p l (Pos.of_nat (length l)) b).

Fixpoint running_sums total (gaps : list Z) :=
  match gaps with [] => [] | n :: rest => Z.to_pos (total + n) :: running_sums (total + n) rest end.

Definition plain {accepts} (lemma : sound accepts) (_ : nat) : reader rule := yield (Rule _ lemma).

Definition with_terms {accepts} (lemma : forall l, sound (accepts l)) (_ : nat) : reader rule :=
  gaps <- many natural;; yield (Rule _ (lemma (running_sums 0 gaps))).

Definition with_sweep {accepts} (lemma : forall s, sound (accepts s)) fuel : reader rule :=
  b <- one_sweep fuel;; yield (Rule _ (lemma b)).

(** The rules from code 4 on. *)
Definition rules :=
  [plain rule_absurd; plain rule_clash; plain rule_component; plain rule_resolve;
   plain rule_combine; plain rule_hypothesis; plain rule_exclude; plain rule_decide;
   plain rule_unbounded; plain rule_constant; plain rule_operation; plain rule_intersect;
   plain rule_empty; plain rule_nonzero_clash; plain rule_magnitude_of_range;
   plain rule_range_of_magnitude; plain rule_magnitude_unfold; plain rule_magnitude_fold;
   plain rule_magnitude_operation; plain rule_nonzero_of_magnitude; plain rule_nonzero_operation;
   plain rule_nonzero_factor; with_terms rule_identity; plain rule_symmetry;
   plain rule_congruence; plain rule_rewrite; plain rule_difference_of_equal;
   plain rule_equal_of_difference; plain rule_abs_sign; plain rule_root_squared;
   plain rule_root_of_square; plain rule_relative_of_equal; plain rule_relative_compose;
   plain rule_relative_inverse; plain rule_relative_operation; plain rule_relative_sum;
   plain rule_relative_same_sign; plain rule_relative_of_quotient;
   plain rule_quotient_of_relative; plain rule_relative_error; plain rule_relative_scale;
   plain rule_relative_disjoint; plain rule_grid_of_point; plain rule_grid_range;
   plain rule_fix_operation; plain rule_flt_operation; plain rule_fix_of_flt;
   plain rule_flt_of_fix; plain rule_magnitude_of_fix; plain rule_sterbenz;
   plain rule_round_range; plain rule_round_source; plain rule_round_error;
   plain rule_round_error_fix; plain rule_round_error_flt; plain rule_round_relative;
   plain rule_round_exact; plain rule_round_format; plain rule_round_keeps_grid;
   with_sweep rule_sweep_error; with_sweep rule_sweep_relative; with_sweep rule_sweep_range].

(** What differs from one format to the next. *)
Section Format.

Variable read_term : table unary -> id -> reader term.
Variable read_spelling : reader spelling.
Variable rule_table : table (nat -> reader rule).

(** The codes below 4 are a hypothesis, a case analysis, and the result that ends a branch. *)
Fixpoint branch fuel : reader proof :=
  k <- natural;;
  match fuel, k with
  | O, _ | _, (2 | 3) => distance <- index;; yield (Result distance)
  | S fuel, 0 => f <- index;; rest <- branch fuel;; yield (Given f rest)
  | S fuel, 1 =>
    supposed <- one_claim;; first <- branch fuel;; second <- branch fuel;; c <- one_claim;;
    rest <- branch fuel;; yield (Cases supposed first second c rest)
  | S fuel, _ =>
    let read := match find rule_table (Z.to_pos (k - 3)) with Some r => r | None => plain rule_absurd end in
    r <- read fuel;; premises <- many index;; c <- one_claim;; rest <- branch fuel;;
    yield (Step r premises c rest)
  end.

Definition one_instance : reader instance :=
  f <- index;; g <- natural;; l <- many index;; yield (Instance f (Z.to_nat g) l).

(** The proof is read only if [with_steps]: the statement does not depend on it. *)
Definition decode_with (with_steps : bool) (data : list Z) :=
  let fuel := fold_left (fun n _ => S n) data O in
  fst ((roundings <- many rounding;;
        terms <- sequence (read_term (table_of roundings));;
        formulas <- sequence (fun i => how <- read_spelling;; f <- formula_number i;; yield (f, how));;
        variables <- many index;;
        defined <- many index;;
        contracts <- many (l <- many index;; f <- index;; yield (l, f));;
        instances <- many one_instance;;
        assumptions <- many index;;
        goal <- index;;
        steps <- (if with_steps then branch fuel else yield (Result 1));;
        yield (Certificate (Tables (table_of terms) (table_of (map fst formulas)))
                           (table_of (map snd formulas)) fuel variables defined
                           contracts instances assumptions goal steps)) data).

End Format.

Definition decode := decode_with term_number (yield AsPlain) (table_of rules).
