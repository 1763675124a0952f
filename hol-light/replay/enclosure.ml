(* Interval arithmetic that proves its results. Each operation is exact, then rounded outward to a
   number of significant bits, as in the checker. *)

module Ulpine_enclosure = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_constant

(* Each end is a number c with |- c <= term or |- term <= c, or None if it is infinite. Rules are
   instantiated with `term` itself, not with a copy found in a theorem, to keep terms shared. *)
type enclosure = { term: term; lower: (number * thm) option; upper: (number * thm) option }

let finite = function Some bound -> bound | None -> failwith "a bound is infinite"

let ends x = Option.map fst x.lower,Option.map fst x.upper

let bounds x = map snd (Option.to_list x.lower @ Option.to_list x.upper)

let both f a b = match a,b with Some a,Some b -> Some(f a b) | _ -> None

let unbounded tm = { term = tm; lower = None; upper = None }

let point c = let bound = Some(c,at_most c c) in { term = c.literal; lower = bound; upper = bound }

let transitive = clause RULE_DECIDE 1

let weaken side c (a,th) =
  if a.key = c.key then a,th
  else c,transitive [] (if side = Lower then [at_most c a; th] else [th; at_most a c])

let shorten side precision (a,th) = weaken side (to_precision side precision a) (a,th)

let trim precision x =
  { x with lower = Option.map (shorten Lower precision) x.lower;
           upper = Option.map (shorten Upper precision) x.upper }

(* The enclosure with these ends, which must contain it. *)
let widen (low,high) x =
  { x with lower = Option.map (fun c -> weaken Lower c (finite x.lower)) low;
           upper = Option.map (fun c -> weaken Upper c (finite x.upper)) high }

(* From |- x = y. *)
let transfer equation x =
  let moved side (c,th) =
    let relation = rator(rator(concl th)) in
    c,EQ_MP (if side = Lower then AP_TERM (rator(concl th)) equation
             else AP_THM (AP_TERM relation equation) c.literal) th in
  { term = rand(concl equation); lower = Option.map (moved Lower) x.lower;
    upper = Option.map (moved Upper) x.upper }

let unit () = transfer (SYM one_is_literal) (point(power 0))

let is_nonnegative x = match x.lower with Some(a,_) -> a.sign >= 0 | None -> false

let is_nonpositive x = match x.upper with Some(a,_) -> a.sign <= 0 | None -> false

let is_positive x = match x.lower with Some(a,_) -> a.sign > 0 | None -> false

let is_negative x = match x.upper with Some(a,_) -> a.sign < 0 | None -> false

let is_zero x = is_nonnegative x && is_nonpositive x

let excludes_zero x = is_positive x || is_negative x

let nonnegative x = snd(weaken Lower zero (finite x.lower))

let nonpositive x = snd(weaken Upper zero (finite x.upper))

(* |- c < x *)
let strictly_above =
  let chain = linear `!x a c. c < a ==> a <= x ==> c < x` in
  fun c x -> let a,th = finite x.lower in chain [x.term] [below c a; th]

(* |- x < c *)
let strictly_below =
  let chain = linear `!x a c. x <= a ==> a < c ==> x < c` in
  fun c x -> let a,th = finite x.upper in chain [x.term] [th; below a c]

let nonzero =
  let positive = clause RULE_NONZERO_OF_MAGNITUDE 2
  and negative = clause RULE_NONZERO_OF_MAGNITUDE 3 in
  fun x -> if is_positive x then positive [] [strictly_above zero x]
           else negative [] [strictly_below zero x]

(* |- x = c, for the enclosure [c, c]. *)
let pinned =
  let antisymmetric = linear `!x c. c <= x ==> x <= c ==> x = c` in
  fun x -> let c,th = finite x.lower in
           antisymmetric [x.term] [th; snd(weaken Upper c (finite x.upper))]

(* The middle of a finite enclosure, rounded down. *)
let centre precision x =
  let sum = plus (fst(finite x.lower)) (fst(finite x.upper)) in
  to_precision Lower precision (number sum.mantissa (sum.exponent - 1))

let intersect x y =
  let tighter direction a b =
    match a,b with
      Some(c,_),Some(d,_) -> if direction * compare_numbers c d >= 0 then a else b
    | None,_ -> b
    | _ -> a in
  { x with lower = tighter 1 x.lower y.lower; upper = tighter (-1) x.upper y.upper }

let hull x y =
  let (a,b),(c,d) = ends x,ends y in both least a c,both greatest b d

(* From |- p \/ q, an enclosure that assumes p, and one that assumes q. *)
let join alternatives x y =
  let x = widen (hull x y) x and y = widen (hull x y) y in
  let merge (c,first) (_,second) = c,DISJ_CASES alternatives first second in
  { x with lower = both merge x.lower y.lower; upper = both merge x.upper y.upper }

let negate =
  let lower = clause OPERATION_LINEAR 1 and upper = clause OPERATION_LINEAR 2 in
  fun x ->
    let mirror lemma (a,th) = let c,exact = exact_negation a in c,lemma [x.term] [th; exact] in
    { term = mk_negation x.term; lower = Option.map (mirror lower) x.upper;
      upper = Option.map (mirror upper) x.lower }

(* Adds two ends. The lemma takes their theorems, and that of their exact sum. *)
let add_ends side precision lemma first second =
  (* A summand far below the last place of the sum matters by its sign only. *)
  let coarsen (small,th) (large,_) =
    let k = min large.exponent (large.top - precision - 2) - 1 in
    if large.sign <> 0 && small.top < k then weaken side (to_grid side k small) (small,th)
    else small,th in
  let a,left = coarsen first second and b,right = coarsen second first in
  let c,exact = exact_sum a b in
  shorten side precision (c,lemma [left; right; exact])

let add =
  let lower = clause OPERATION_LINEAR 3 and upper = clause OPERATION_LINEAR 4 in
  fun precision x y ->
    let sum side lemma = add_ends side precision (lemma [x.term; y.term]) in
    { term = mk_add x.term y.term; lower = both (sum Lower lower) x.lower y.lower;
      upper = both (sum Upper upper) x.upper y.upper }

let subtract =
  let difference = linear `!x y. x + --y = x - y` in
  fun precision x y -> transfer (difference [x.term; y.term] []) (add precision x (negate y))

let magnitude =
  let same = clause RULE_MAGNITUDE_OF_RANGE 1 and mirrored = clause RULE_MAGNITUDE_OF_RANGE 2
  and at_least_zero = clause RULE_UNBOUNDED 2 and upper = clause OPERATION_LINEAR 5 in
  fun x ->
    if is_nonnegative x then transfer (same [x.term] [nonnegative x]) x else
    if is_nonpositive x then transfer (mirrored [x.term] [nonpositive x]) (negate x) else
    let larger a b =
      let c = greatest (fst a) (fst b) in
      c,upper [x.term] [snd(weaken Upper c a); snd(weaken Upper c b)] in
    { term = mk_magnitude x.term; lower = Some(zero,at_least_zero [x.term] []);
      upper = both larger x.upper (negate x).upper }

(* From c with |- abs tm <= c. *)
let symmetric =
  let lower = linear `!x c d. abs x <= c ==> --c = d ==> d <= x`
  and upper = linear `!x c. abs x <= c ==> x <= c` in
  fun tm (c,th) ->
    let d,exact = exact_negation c in
    { term = tm; lower = Some(d,lower [tm] [th; exact]); upper = Some(c,upper [tm] [th]) }

(* x is not negative. *)
let multiply_nonnegative =
  let least_positive = clause OPERATION_PRODUCT 1 and least_negative = clause OPERATION_PRODUCT 2
  and greatest_positive = clause OPERATION_PRODUCT 3
  and greatest_negative = rule OPERATION_PRODUCT_NEGATIVE in
  fun precision x y ->
    let product side lemma signs (a,left) (b,right) =
      let c,exact = exact_product a b in
      shorten side precision (c,lemma [x.term; y.term] (signs a b @ [left; right; exact])) in
    let lower =
      if is_nonnegative y then
        both (product Lower least_positive (fun a b -> [at_most zero a; at_most zero b]))
             x.lower y.lower
      else both (product Lower least_negative (fun _ b -> [nonnegative x; at_most b zero]))
                x.upper y.lower
    and upper =
      if is_nonpositive y then
        both (product Upper greatest_negative (fun a b -> [at_most zero a; at_most b zero]))
             x.lower y.upper
      else both (product Upper greatest_positive (fun _ b -> [nonnegative x; at_most zero b]))
                x.upper y.upper in
    { term = mk_mul x.term y.term; lower = lower; upper = upper }

(* The upper end of x * y, where each takes both signs. *)
let greatest_mixed_product =
  let lemma = clause OPERATION_PRODUCT 4 in
  fun precision x y ->
    match x.lower,y.lower,x.upper,y.upper with
      Some(a,low_x),Some(b,low_y),Some(a',high_x),Some(b',high_y) ->
        let c = to_precision Upper precision
                  (greatest (fst(exact_product a b)) (fst(exact_product a' b'))) in
        Some(c,lemma [x.term; y.term] [low_x; low_y; high_x; high_y; product_at_most a b c;
                                       product_at_most a' b' c; at_most zero c])
    | _ -> None

let rec multiply =
  let vanishes = rule(prove(`!x y. x = &0 ==> &0 = x * y`,SIMP_TAC[REAL_MUL_LZERO]))
  and swapped = linear `!x y. y * x = x * y` and mirrored = linear `!x y. --x * --y = x * y`
  and flipped = linear `!x y. --(x * --y) = x * y` in
  fun precision x y ->
    let via lemma product = transfer (lemma [x.term; y.term] []) product in
    if is_zero x then transfer (vanishes [x.term; y.term] [pinned x]) (point zero)
    else if is_zero y then via swapped (multiply precision y x)
    else if is_nonnegative x then multiply_nonnegative precision x y
    else if is_nonnegative y then via swapped (multiply_nonnegative precision y x)
    else if is_nonpositive x then
      via mirrored (multiply_nonnegative precision (negate x) (negate y))
    else if is_nonpositive y then via swapped (multiply precision y x)
    else
      let minus_y = negate y in
      let other = { term = mk_mul x.term minus_y.term; lower = None;
                    upper = greatest_mixed_product precision x minus_y } in
      { (via flipped (negate other)) with upper = greatest_mixed_product precision x y }

let square =
  let unsigned = rule(prove(`!x. abs x * abs x = x * x`,
                            REWRITE_TAC[GSYM REAL_POW_2; REAL_POW2_ABS])) in
  fun precision x ->
    let size = magnitude x in transfer (unsigned [x.term] []) (multiply precision size size)

(* The upper end of x / y, given |- &0 < y. *)
let greatest_quotient =
  let of_positive = clause OPERATION_QUOTIENT 1 and of_negative = clause OPERATION_QUOTIENT 2
  and of_nonpositive = clause OPERATION_QUOTIENT 3 in
  fun precision positive x y ->
    let quotient lemma sign (a,above) (b,under) =
      let c = quotient_above precision a b in
      c,lemma [x.term; y.term] [positive; above; under; sign c; product_at_least c b a] in
    if is_negative x && Option.is_some y.upper then
      both (quotient of_negative (fun c -> at_most c zero)) x.upper y.upper
    else if is_nonpositive x then
      Some(zero,of_nonpositive [x.term; y.term] [positive; nonpositive x])
    else if is_positive y then both (quotient of_positive (at_most zero)) x.upper y.lower
    else None

(* The divisor has one sign, and `distinct` is |- ~(y = &0). *)
let divide_nonzero =
  let positive = linear `!y. &0 <= y ==> ~(y = &0) ==> &0 < y`
  and negative = linear `!y. y <= &0 ==> ~(y = &0) ==> &0 < --y`
  and flipped = linear `!x y. --(--x / y) = x / y`
  and mirrored = rule(prove(`!x y. --x / --y = x / y`,
                            REWRITE_TAC[real_div; REAL_INV_NEG; REAL_NEG_MUL2])) in
  let by_positive precision sign x y =
    let minus_x = negate x in
    let other = { term = mk_div minus_x.term y.term; lower = None;
                  upper = greatest_quotient precision sign minus_x y } in
    { (transfer (flipped [x.term; y.term] []) (negate other))
      with upper = greatest_quotient precision sign x y } in
  fun precision distinct x y ->
    if is_nonnegative y then by_positive precision (positive [y.term] [nonnegative y; distinct]) x y
    else transfer (mirrored [x.term; y.term] [])
           (by_positive precision (negative [y.term] [nonpositive y; distinct])
                        (negate x) (negate y))

let divide precision x y = divide_nonzero precision (nonzero y) x y

let root =
  let lower = clause OPERATION_ROOT 1 and upper = clause OPERATION_ROOT 2 in
  fun precision x ->
    let sign = nonnegative x in
    let least (a,th) =
      let c = root_toward Lower precision a in c,lower [x.term] [sign; th; product_at_most c c a]
    and greatest (a,th) =
      let c = root_toward Upper precision a in
      c,upper [x.term] [sign; th; product_at_least c c a; at_most zero c] in
    { term = mk_root x.term; lower = Option.map least x.lower; upper = Option.map greatest x.upper }

(* Encloses a term from enclosures of its operands; a product with one operand is a square. *)
let operate precision tm operands =
  let result =
    match head tm,operands with
      "real_neg",[x] -> negate x
    | "real_abs",[x] -> magnitude x
    | "sqrt",[x] -> root precision x
    | "real_mul",[x] -> square precision x
    | "real_add",[x; y] -> add precision x y
    | "real_sub",[x; y] -> subtract precision x y
    | "real_mul",[x; y] -> multiply precision x y
    | "real_div",[x; y] -> divide precision x y
    | _ -> failwith "not an arithmetic operation" in
  { result with term = tm }

(* Encloses a small expression in &0, &1 and the terms of the known enclosures. *)
let rec evaluate precision known tm =
  match List.find_opt (fun x -> aconv x.term tm) known with
    Some x -> x
  | None when aconv tm real_zero -> point zero
  | None when aconv tm real_one -> unit ()
  | None -> operate precision tm (map (evaluate precision known) (snd(strip_comb tm)))

end;;
