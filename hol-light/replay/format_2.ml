(* Reads the proof text of `Ulpine.certify_2`. It is that of format 1, with the rules from
   `round_unbounded` on. The statement may spell its formulas; the text has them plain.
   After its claim, a model has

     N NODE... RATIO, then its boxes in preorder

     NODE    T KIND N SOURCE... PREMISE N PARAMETER...
     KIND    input | centred | constant | operation | round | round_relative | offset | scale
             | equal | restrict | tighten | trim | name
     RATIO   _ for a BND; for a REL, the reference's node, the bits, and the two ends D of K
     box     split NODE D | leaf BITS

   A SOURCE is an earlier node. The parameters of tighten and trim are the bits; of a quotient or a
   root, the bits and the rounds. BITS stands for the model's precision on that box. *)

module Ulpine_format_2 = struct

open Ulpine_inference
open Ulpine_proof
open Ulpine_format_1

let read_model_node term reader =
  let node_term = term reader in
  let kind = word reader in
  let sources = several count reader in
  let premise = optional int_of_string reader in
  { kind = kind; node_term = node_term; sources = sources; premise = premise;
    parameters = several count reader }

let read_ratio reader reference =
  let bits = count reader in
  { reference = int_of_string reference; ratio_bits = bits;
    ratio_ends = two (dyadic_of o word) reader }

let read_detail name term reader =
  if name <> "model" then Ulpine_format_1.read_detail name term reader else
  let nodes = Array.of_list(several (read_model_node term) reader) in
  let ratio = optional (read_ratio reader) reader in
  Model { model_nodes = nodes; ratio = ratio; model_boxes = read_boxes ["leaf",()] reader }

(* Gives all the spellings of an atom one form. Whether s - t <= &0 is shown as s <= t depends on
   the script, so the statement's atoms and the proof's both lose such differences. *)
let rec common_spelling =
  let equations = map SPEC_ALL (CONJUNCTS SPELLINGS) in
  fun tm ->
    let instance th = INST (bind (lhand(concl th)) tm []) th in
    match tryfind instance equations with
      th -> CONV_RULE (RAND_CONV(Ulpine_statement.regroup common_spelling)) th
    | exception Failure _ -> REFL tm

let certify = certify_with read_detail common_spelling

end;;
