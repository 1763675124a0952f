(* Proofs as they are replayed, and the theorems that their steps yield. docs/rules.md defines the
   claims and the rules. *)

module Ulpine_proof = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_constant
open Ulpine_enclosure

(* An entry in the table of terms. A variable, a constant or an unknown function has no operands. *)
type entry = { place: int; value: term; operands: entry list; is_constant: bool }

(* BND and ABS are intervals, of a and of abs a. Any other claim is a proposition. *)
type claim = Interval of term * (number option * number option) | Proposition of term

type fact = Enclosed of enclosure | Holds of thm

type node =
    Input of int                     (* the position of its premise *)
  | Operation of int list            (* earlier nodes *)
  | Round of int * int option        (* an earlier node, and the position of a premise *)
  | Close_round of int
  | Offset of int * int
  | Scale of int * int

type leaf = Absolute | Relative | Centred

(* A split names an input node. A leaf has a kind, and the precision that is enough for it. *)
type 'kind boxes = Split of int * number * 'kind boxes * 'kind boxes | Leaf of 'kind * int

(* A node comes with its computed and its ideal term. *)
type sweep = { nodes: (node * term * term) array; boxes: leaf boxes }

(* A model's node has earlier nodes, the position of a premise, and its bits and rounds. *)
type model_node =
  { kind: string; node_term: term; sources: int list; premise: int option; parameters: int list }

(* What a model of a relative error also holds. *)
type ratio = { reference: int; ratio_bits: int; ratio_ends: number * number }

type model = { model_nodes: model_node array; ratio: ratio option; model_boxes: unit boxes }

(* The pieces of an expansion. `Expand` has a centre, a degree and a precision. *)
type pieces = Halves of number * pieces * pieces | Expand of number * int * int * pieces | Piece

(* The reference is a node. *)
type taylor = { taylor_nodes: model_node array; taylor_reference: int option; pieces: pieces }

type detail =
    No_detail
  | Identity of entry * entry * entry list   (* both sides, and the opaque terms *)
  | Sweep of sweep
  | Model of model
  | Taylor of taylor

type step = { rule_name: string; premises: int list; claim: claim; detail: detail }

(* What a rule works from. *)
type instance = { facts: fact list; goal: claim; details: detail; bits: int }

let enclosure_of = function Enclosed x -> x | Holds _ -> failwith "a premise is not a range"

let theorem_of = function Holds th -> th | Enclosed _ -> failwith "a premise is a range"

let theorems_of = function Holds th -> [th] | Enclosed x -> bounds x

let range_at step n = enclosure_of(el n step.facts)

let theorem_at step n = theorem_of(el n step.facts)

let subject step = match step.goal with Interval(tm,_) -> tm | _ -> failwith "the claim is no range"

let claimed_ends step =
  match step.goal with Interval(_,ends) -> ends | _ -> failwith "the claim is no range"

let proposition step =
  match step.goal with Proposition tm -> tm | _ -> failwith "the claim is a range"

(* Encloses tm between these ends, given how to prove x <= y. *)
let enclose tm (low,high) prove_le =
  { term = tm; lower = Option.map (fun c -> c,prove_le c.literal tm) low;
    upper = Option.map (fun c -> c,prove_le tm c.literal) high }

let is_relative tm = head tm = "relative_within"

let relative_ends tm = number_of_literal(lhand tm),number_of_literal(rand tm)

(* From |- relative_within a b lo hi: an enclosure of some e, with |- a = b * (&1 + e). *)
let witness =
  let lemma = rule RELATIVE_WITNESS in
  fun th ->
    let low,high = relative_ends(concl th) and lower,rest = CONJ_PAIR(lemma [] [th]) in
    let upper,equation = CONJ_PAIR rest in
    { term = rand(concl lower); lower = Some(low,lower); upper = Some(high,upper) },equation

(* The e of |- a = b * (&1 + e). *)
let error_in equation = rand(rand(rand(concl equation)))

(* Proves relative_within a b lo hi from |- a = b * (&1 + e) and an enclosure of e. *)
let conclude_relative =
  let lemma = rule RELATIVE_WITHIN in
  fun goal equation error ->
    let low,high = relative_ends goal in
    Holds(lemma [] (equation::bounds(widen (Some low,Some high) error)))

(* Weakens a fact to exactly the claim. *)
let conform =
  let absurd = rule RULE_ABSURD and weaker_size = deduce RULE_HYPOTHESIS
  and wider = clause RULE_HYPOTHESIS 5 in
  fun claim fact ->
    match claim,fact with
      Interval(tm,ends),Enclosed x when aconv tm x.term -> Enclosed(widen ends { x with term = tm })
    | Interval(tm,ends),Holds th when head(concl th) = "F" ->
        Enclosed(enclose tm ends (fun x y -> absurd [mk_le x y] [th]))
    | Proposition tm,Holds th ->
        let known = concl th in
        let proved =
          if aconv tm known then th
          else if head known = "F" then absurd [tm] [th]
          else if not(is_relative tm && is_relative known) then weaker_size [th] tm
          else wider [] [th; ordered false (lhand tm) (lhand known);
                         ordered false (rand known) (rand tm)] in
        Holds(restate tm proved)
    | _ -> failwith "the rule gives another claim"

(* From |- p \/ q, and facts that imply the claim under p and under q. *)
let by_cases claim alternatives first second =
  match conform claim first,conform claim second with
    Enclosed x,Enclosed y -> Enclosed(join alternatives x y)
  | a,b -> conform claim (Holds(DISJ_CASES alternatives (theorem_of a) (theorem_of b)))

(* The rule whose theorem says it all. *)
let directly theorem =
  let apply = deduce theorem in
  fun step -> Holds(apply (map theorem_of step.facts) (proposition step))

(* The rule that only weakens its one premise. *)
let by_weakening step = hd step.facts

end;;
