(* Terms that lie in polynomials, their arithmetic, and the series of functions. *)

module Ulpine_expansion = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_enclosure
open Ulpine_expression
open Ulpine_interval
open Ulpine_coefficients

(* The variable h, with |- in_interval h H. *)
type frame = { ring: ring; variable: term; inside: thm }

(* With |- in_polynomial h expanded coefficients. *)
type expansion = { expanded: term; coefficients: interval list; holds: thm }

let forms = lemmas TAYLOR_VALUES

let frame_of is_sparing precision h =
  let a = interval_of h in
  { ring = { ring_bits = precision; offset = a; is_sparing = is_sparing }; variable = h.term;
    inside = member a h }

let expansion tm coefficients holds = { expanded = tm; coefficients = coefficients; holds = holds }

let constant frame x =
  let a = interval_of x in expansion x.term [a] (forms.(0) [frame.variable; x.term] [member a x])

(* From |- v = tm. *)
let renamed tm equation v = expansion tm v.coefficients (forms.(3) [tm] [v.holds; equation])

let weakened frame operation v =
  let r,th = operation frame.ring v.coefficients in
  expansion v.expanded r (forms.(4) [v.expanded] [frame.inside; v.holds; th])

let shortened frame n = weakened frame (fun ring -> cut ring n)

let range frame v =
  let v = shortened frame 0 v in
  enclosure_in v.expanded (hd v.coefficients) (forms.(1) [v.expanded] [v.holds])

(* The expansion of a + h. *)
let argument frame n a =
  let centre = interval_of a in
  shortened frame n (expansion (mk_add a.term frame.variable) [centre; only(power 0)]
                               (forms.(2) [frame.variable; a.term] [member centre a]))

let added frame v w =
  let r,th = sum frame.ring.ring_bits v.coefficients w.coefficients in
  expansion (mk_add v.expanded w.expanded) r
            (forms.(5) [v.expanded; w.expanded] [v.holds; w.holds; th])

let negated frame v =
  let r,th = scale Ulpine_budget.Full frame.ring.ring_bits (minus_one ()) v.coefficients in
  expansion (mk_negation v.expanded) r (forms.(6) [v.expanded] [v.holds; th])

let subtracted =
  let lemma = linear `!v w. v + --w = v - w` in
  fun frame v w -> renamed (mk_sub v.expanded w.expanded) (lemma [v.expanded; w.expanded] [])
                           (added frame v (negated frame w))

let combined form make operation frame n v w =
  let r,th = operation frame.ring n v.coefficients w.coefficients in
  expansion (make v.expanded w.expanded) r
            (form [v.expanded; w.expanded] [frame.inside; v.holds; w.holds; th])

let unsigned =
  let same = clause RULE_MAGNITUDE_OF_RANGE 1 and mirrored = clause RULE_MAGNITUDE_OF_RANGE 2 in
  fun frame v ->
    let x = range frame v and tm = mk_magnitude v.expanded in
    if is_nonnegative x then renamed tm (same [x.term] [nonnegative x]) v
    else if is_nonpositive x then renamed tm (mirrored [x.term] [nonpositive x]) (negated frame v)
    else constant frame (magnitude x)

let image precision f x =
  if head f = "sqrt" then root precision x else Ulpine_image.image precision f x

(* b with |- interval_image f a b *)
let interval_image =
  let table = new_table () and definition = SPEC_ALL interval_image in
  fun precision f a -> memoised table (head f,precision,a.low.key,a.high.key) (fun () ->
    let (_,x) as any = any_member `a:real` a in
    let y = image precision f x in
    let b = interval_of y in
    b,EQ_MP (SYM(INST [f,`f:real->real`; interval_term a,`A:real#real`;
                       interval_term b,`B:real#real`] definition))
            (for_all any (member b y)))

let known_series = new_table ()

(* Applies an operator, which is a constant. *)
let rec operation frame n operator operands =
  match head operator,operands with
    "real_neg",[v] -> negated frame v
  | "real_abs",[v] -> unsigned frame v
  | "real_add",[v; w] -> added frame v w
  | "real_sub",[v; w] -> subtracted frame v w
  | "real_mul",[v; w] -> combined forms.(7) mk_mul product frame n v w
  | "real_div",[v; w] -> combined forms.(8) mk_div cancelled_quotient frame n v w
  | _,[v] when n = 0 || tl v.coefficients == [] || head operator = "pi" ->
      constant frame (image frame.ring.ring_bits operator (range frame v))
  | _,[v] -> applied frame n operator v
  | _ -> failwith "a malformed node"

and applied frame n f v =
  let ring = frame.ring and rest = tl v.coefficients in
  let b,bounded = bound ring rest in
  let move,moved = interval_product ring.ring_bits ring.offset b in
  let steps = with_zero move in
  let g,series = function_series ring.is_sparing ring.ring_bits n f (hd v.coefficients) steps in
  let r,composed = compose ring n g rest in
  expansion (mk_comb(f,v.expanded)) r
            (forms.(10) [v.expanded; f] [frame.inside; v.holds; bounded; moved;
                                         at_most steps.low move.low; at_most move.high steps.high;
                                         series; composed])

and expand_expression frame n x pattern =
  match pattern with
    Var(_,_) -> x
  | Comb(Const("real_of_num",_),_) -> constant frame (whole_number pattern)
  | Comb(Comb(operator,left),right) when left = right ->
      let v = expand_expression frame n x left in operation frame n operator [v; v]
  | _ -> let operator,operands = strip_comb pattern in
         operation frame n operator (map (expand_expression frame n x) operands)

(* r with |- function_series f centres steps r. The domain is tested with more bits, since it must
   hold a + d in its interior. *)
and function_series is_sparing precision n f centres steps =
  let key = head f,is_sparing,precision,n,
            centres.low.key,centres.high.key,steps.low.key,steps.high.key in
  memoised known_series key (fun () ->
    let (_,a) as any_centre = any_member `a:real` centres
    and (_,d) as any_step = any_member `d:real` steps in
    let frame = frame_of is_sparing precision d in
    let derivative,pattern = Ulpine_slope.derivative_at 8 f (add (2 * precision + 64) a d) in
    let g = expand_expression frame (n - 1) (argument frame (n - 1) a) pattern in
    let b,value = interval_image precision f centres
    and r,integrated = integral precision 0 g.coefficients in
    let slopes =
      for_all any_centre (for_all any_step (Ulpine_slope.some_slope derivative g.holds)) in
    let lemma = INST (zip [f; interval_term centres; steps.low.literal; steps.high.literal;
                           interval_term b; list_term g.coefficients; list_term r]
                          (fst(strip_forall(concl FUNCTION_SERIES))))
                     (SPEC_ALL FUNCTION_SERIES) in
    b::r,List.fold_left MP lemma
           [slopes; at_most steps.low zero; at_most zero steps.high; value; integrated])

end;;
