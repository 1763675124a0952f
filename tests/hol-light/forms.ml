(* Single steps, for the forms of the rules that the search seldom uses. Each gives its rule's
   tightest claim, which must be accepted, and a tighter one, which must be rejected. *)

module Forms = struct

open Ulpine_proof

let () = prioritize_real ()

let number = Ulpine_format_1.dyadic_of

let bound = function "_" -> None | text -> Some(number text)

let bnd tm low high = Interval(tm,(bound low,bound high))

let rel a b low high =
  Proposition(list_mk_comb(`relative_within`,
                           a::b::map (fun text -> (number text).Ulpine_number.literal) [low; high]))

let holds tm = Proposition tm

let nzr tm = holds(mk_neg(mk_eq(tm,`&0`)))

let follows name premises claim =
  let step claim = { rule_name = name; premises = []; claim = claim; detail = No_detail } in
  let facts = map Ulpine_steps.assume premises in
  let assumed = map concl (flat(map theorems_of facts)) in
  let last = { (step claim) with premises = 0--(length premises - 1) } in
  match Ulpine_steps.apply_rule (Array.of_list(map step premises)) last facts with
    fact -> forall (fun th -> subset (hyp th) assumed) (theorems_of fact) &&
            map concl (theorems_of fact) = map concl (theorems_of(Ulpine_steps.assume claim))
  | exception Failure _ -> false

let a,b,c,d = `a:real`,`b:real`,`c:real`,`d:real`

let small = `rounded (Format_float (&3) (-- &4)) Round_ne a`

let unlimited = `rounded (Format_floatx (&3)) Round_aw a`

let coarse = `rounded (Format_fixed (-- &1)) Round_zr a`

let size = Ulpine_inference.mk_magnitude

let minus = Ulpine_inference.mk_sub

let cases =
 ["absurd",[holds `F`],bnd a "2" "1",None;
  "absurd",[holds `F`],holds `is_fix (&3) a`,None;
  "component",[holds `~(p \/ q)`],holds `~q`,Some(holds `q:bool`);
  "component",[holds `~ ~p`],holds `p:bool`,Some(holds `~p`);
  "resolve",[holds `p ==> q`; holds `~q`],holds `~p`,Some(holds `p:bool`);
  "resolve",[holds `~(p /\ q)`; holds `q:bool`],holds `~p`,Some(holds `p:bool`);
  "combine",[holds `p:bool`; holds `~q`],holds `~(p ==> q)`,Some(holds `~(q ==> p)`);
  "combine",[holds `~p`],holds `p ==> q`,Some(holds `q ==> p`);
  "hypothesis",[holds `-- &1 / &3 <= a`],bnd a "-3b-3" "_",Some(bnd a "-5b-4" "_");
  "hypothesis",[holds `T`],bnd a "_" "_",Some(bnd a "0" "_");
  "hypothesis",[holds `~(-- &1 <= a /\ a <= &0)`],nzr a,Some(nzr b);
  "hypothesis",[holds `~(a <= &1 / &3)`],nzr a,Some(nzr b);
  "hypothesis",[holds `~T`],nzr a,None;
  "hypothesis",[holds `~(a:real = b)`],nzr `a - b`,Some(nzr `a + b`);
  "hypothesis",[holds `relative_within a b (-- &1 / &3) (&1 / &2)`],rel a b "-3b-3" "1b-1",
    Some(rel a b "-5b-4" "1b-1");
  "hypothesis",[holds `is_flt (&3) a`],holds `is_flt (&4) a`,Some(holds `is_flt (&2) a`);
  "exclude",[holds `~(a <= &2)`; bnd a "_" "_"],bnd a "2" "_",Some(bnd a "3" "_");
  "exclude",[holds `~(&1 <= a /\ a <= &2)`; bnd a "_" "2"],bnd a "_" "1",Some(bnd a "_" "0");
  "decide",[holds `~(&1 / &3 <= a)`],holds `~(&1 / &3 <= a /\ a <= &2)`,
    Some(holds `~(&1 / &4 <= a /\ a <= &2)`);
  "decide",[bnd a "1" "_"],holds `~(a <= &2 / &3)`,Some(holds `~(a <= &1)`);
  "decide",[holds `a = &1 / &3`],holds `&1 / &3 <= a /\ a <= &2 / &5`,Some(holds `&2 / &5 <= a`);
  "decide",[holds `~(a <= &1)`; bnd a "_" "2"],holds `&1 <= a /\ a <= &2`,
    Some(holds `&1 <= a /\ a <= &3 / &2`);
  "decide",[nzr `a - b`],holds `~(a:real = b)`,Some(holds `~(a:real = c)`);
  "decide",[bnd a "_" "_"],holds `T`,None;
  "unbounded",[],bnd (size a) "0" "_",Some(bnd (size a) "1b-9" "_");
  "constant",[],bnd `&3 * &2 pow 1000000` "3b1000000" "3b1000000",
    Some(bnd `&3 * &2 pow 1000000` "_" "1b1000001");
  "operation",[bnd a "1b-1000000" "1"; bnd b "1b1000000" "1b1000000"],
    bnd `a + b` "1b1000000" "257b999992",Some(bnd `a + b` "1b1000000" "1b1000000");
  "operation",[bnd a "0" "0"; bnd b "_" "_"],bnd `a * b` "0" "0",Some(bnd `a * b` "1" "_");
  "operation",[bnd a "_" "0"; bnd b "0" "_"],bnd `a * b` "_" "0",Some(bnd `a * b` "_" "-1");
  "operation",[bnd a "-2" "3"; bnd b "-7" "5"],bnd `a * b` "-21" "15",Some(bnd `a * b` "-21" "14");
  "operation",[bnd a "-2" "3"; bnd b "-7" "-5"],bnd `a * b` "-21" "14",Some(bnd `a * b` "-20" "14");
  "operation",[bnd a "-2" "_"],bnd `a * a` "0" "_",Some(bnd `a * a` "4" "_");
  "operation",[bnd a "-2" "3"; bnd b "_" "-4"],bnd `a / b` "-3b-2" "1b-1",
    Some(bnd `a / b` "-1b-1" "1b-1");
  "operation",[bnd a "1" "3"; bnd b "-4" "0"; nzr b],bnd `a / b` "_" "-1b-2",
    Some(bnd `a / b` "_" "-1b-1");
  "operation",[bnd a "2" "9"],bnd `sqrt a` "181b-7" "3",Some(bnd `sqrt a` "91b-6" "3");
  "intersect",[rel a b "-1" "2"; rel a b "0" "3"],rel a b "0" "2",Some(rel a b "1" "2");
  "range_of_magnitude",[bnd a "_" "1"; bnd (size a) "2" "5"],bnd a "-5" "-2",Some(bnd a "-5" "-3");
  "range_of_magnitude",[bnd a "-1" "4"; bnd (size a) "2" "5"],bnd a "2" "4",Some(bnd a "3" "4");
  "range_of_magnitude",[bnd a "-2" "_"; bnd (size a) "2" "5"],bnd a "-2" "5",Some(bnd a "2" "5");
  "magnitude_operation",[bnd (size a) "1" "2"],bnd `abs(--a)` "1" "2",Some(bnd `abs(--a)` "2" "2");
  "magnitude_operation",[bnd (size a) "1" "2"],bnd `abs(abs a)` "1" "2",None;
  "magnitude_operation",[bnd (size a) "1" "2"; bnd (size b) "5" "7"],bnd `abs(a + b)` "3" "9",
    Some(bnd `abs(a + b)` "4" "9");
  "magnitude_operation",[bnd (size a) "5" "_"; bnd (size b) "1" "2"],bnd `abs(a - b)` "3" "_",
    Some(bnd `abs(a - b)` "4" "_");
  "magnitude_operation",[bnd (size a) "1" "2"; bnd (size b) "4" "8"],bnd `abs(a / b)` "1b-3" "1b-1",
    Some(bnd `abs(a / b)` "1b-2" "1b-1");
  "nonzero_of_magnitude",[bnd (size a) "1" "_"],nzr a,Some(nzr b);
  "nonzero_operation",[nzr a; nzr b],nzr `a / b`,Some(nzr `a + b`);
  "nonzero_factor",[nzr `b * a`],nzr a,Some(nzr c);
  "congruence",[holds `a:real = b`],holds `sqrt a = sqrt b`,Some(holds `sqrt a = abs b`);
  "congruence",[holds `a:real = b`; holds `c:real = d`],holds `a / c = b / d`,
    Some(holds `a / c = d / b`);
  "rewrite",[holds `a:real = b`; bnd (size b) "1" "2"],bnd (size a) "1" "2",Some(bnd a "1" "2");
  "rewrite",[holds `a:real = b`; rel b c "0" "1"],rel a c "-1" "1",Some(rel a c "0" "0");
  "rewrite",[holds `a:real = b`; holds `is_flt (&2) b`],holds `is_flt (&3) a`,
    Some(holds `is_flt (&1) a`);
  "rewrite",[holds `a:real = b`; nzr b],nzr a,Some(nzr c);
  "abs_sign",[bnd a "_" "0"],holds `abs a = --a`,Some(holds `abs a = a`);
  "relative_compose",[rel a b "-3" "1"; rel b c "-2" "1b-1"],rel a c "-4" "2",
    Some(rel a c "-3" "2");
  "relative_compose",[rel a b "0" "1b-300"; rel b c "0" "0"],rel a c "0" "1b-300",
    Some(rel a c "0" "1b-301");
  "relative_inverse",[rel a b "-1b-1" "1"],rel b a "-1b-1" "1",Some(rel b a "-1b-2" "1");
  "relative_operation",[rel a c "-3" "1"],rel `--a` `--c` "-3" "1",Some(rel `--a` `--c` "-2" "1");
  "relative_operation",[rel a c "-1" "1"],rel (size a) (size c) "-1" "1",
    Some(rel (size a) (size c) "0" "1");
  "relative_operation",[rel a c "-1" "3"; bnd c "0" "_"],rel `sqrt a` `sqrt c` "-1" "1",
    Some(rel `sqrt a` `sqrt c` "-1" "1b-1");
  "relative_operation",[rel a c "-3" "1"; rel b d "-1b-1" "1"; nzr d],rel `a / b` `c / d` "-5" "3",
    Some(rel `a / b` `c / d` "-4" "3");
  "relative_sum",[rel a c "-1" "1"; rel b d "0" "2"; bnd `c / (c - d)` "-1" "2"; nzr `c - d`],
    rel `a - b` `c - d` "-4" "5",Some(rel `a - b` `c - d` "-4" "4");
  "relative_same_sign",[rel a c "-1" "1"; rel b d "0" "2"; bnd c "0" "0"; bnd d "0" "_"],
    rel `a - b` `c - d` "-1" "2",Some(rel `a - b` `c - d` "-1" "1");
  "relative_scale",[rel a b "-3" "0"; bnd (size b) "1" "2"],bnd (size a) "0" "4",
    Some(bnd (size a) "0" "3");
  "relative_scale",[rel a b "-1b-1" "0"; nzr b],nzr a,Some(nzr c);
  "relative_disjoint",[rel a b "2" "3"; rel a b "0" "1"],bnd b "0" "0",Some(bnd c "0" "0");
  "grid_of_point",[bnd a "-5b3" "-5b3"],holds `is_flt (&3) a`,Some(holds `is_flt (&2) a`);
  "grid_of_point",[bnd a "-5b3" "-5b3"],holds `is_fix (&3) a`,Some(holds `is_fix (&4) a`);
  "grid_of_point",[bnd a "0" "0"],holds `is_fix (&8388608) a`,None;
  "grid_of_point",[bnd a "0" "0"],holds `is_flt (&1) a`,None;
  "grid_range",[bnd a "-11" "13"; holds `is_flt (&2) a`],bnd a "-8" "12",Some(bnd a "-6" "12");
  "grid_range",[bnd a "-1" "1"; holds `is_fix (&8388608) a`],bnd a "0" "0",Some(bnd a "1" "0");
  "flt_operation",[holds `is_flt (&5) a`; holds `is_flt (&1) b`],holds `is_flt (&5) (a * b)`,
    Some(holds `is_flt (&4) (a * b)`);
  "fix_of_flt",[holds `is_flt (&3) a`; bnd (size a) "9" "_"],holds `is_fix (&1) a`,
    Some(holds `is_fix (&2) a`);
  "flt_of_fix",[holds `is_fix (&1) a`; bnd a "-16" "3"],holds `is_flt (&3) a`,
    Some(holds `is_flt (&2) a`);
  "sterbenz",[holds `is_flt (&3) a`; holds `is_flt (&4) b`; rel a b "-1b-1" "1"],
    holds `is_flt (&4) (a - b)`,Some(holds `is_flt (&3) (a - b)`);
  "round_range",[bnd (size a) "9" "11"],bnd (size small) "8" "12",Some(bnd (size small) "8" "10");
  "round_source",[bnd small "-8" "8"],bnd a "-10" "10",Some(bnd a "-8" "10");
  "round_source",[bnd (size small) "1" "8"],bnd (size a) "3b-2" "10",Some(bnd (size a) "1" "10");
  "round_source",[bnd small "0" "0"],bnd a "-1b-4" "1b-4",Some(bnd a "0" "1b-4");
  "round_source",[bnd unlimited "0" "0"],bnd a "0" "0",Some(bnd a "1b-9" "0");
  "round_source",[bnd (size unlimited) "0" "0"],bnd (size a) "0" "0",None;
  "round_error",[bnd a "_" "_"],bnd (minus coarse a) "-1b-1" "1b-1",
    Some(bnd (minus coarse a) "-1b-2" "1b-1");
  "round_error",[bnd a "-3" "_"],bnd (minus unlimited a) "-1b-1" "_",
    Some(bnd (minus unlimited a) "-1b-2" "_");
  "round_error",[bnd a "0" "0"],bnd (minus small a) "0" "0",None;
  "round_error_fix",[holds `is_fix (-- &3) a`],bnd (minus coarse a) "-3b-3" "3b-3",
    Some(bnd (minus coarse a) "-1b-2" "3b-3");
  "round_error_flt",[holds `is_flt (&3) a`],bnd (minus small a) "-1b-5" "1b-5",
    Some(bnd (minus small a) "-1b-6" "1b-5");
  "round_relative",[],rel unlimited a "0" "1b-2",Some(rel unlimited a "0" "1b-3");
  "round_relative",[holds `is_fix (-- &4) a`],rel small a "-1b-3" "1b-3",
    Some(rel small a "-1b-4" "1b-3");
  "round_exact",[holds `is_flt (&3) a`],holds(mk_eq(unlimited,a)),Some(holds(mk_eq(small,a)));
  "round_keeps_grid",[holds `is_flt (&2) a`],holds(mk_comb(`is_flt (&2)`,coarse)),
    Some(holds(mk_comb(`is_flt (&1)`,coarse)))]

let flt k tm = holds(list_mk_comb(`is_flt`,[Ulpine_inference.integer k; tm]))

let fix k tm = holds(list_mk_comb(`is_fix`,[Ulpine_inference.integer k; tm]))

let rounded format name tm = list_mk_comb(`rounded`,[format; mk_const("Round_" ^ name,[]); tm])

let equal x y = holds(mk_eq(x,y))

let never_subnormal = equal small (rounded `Format_floatx (&3)` "ne" a)

let shifted_to_even =
  holds `rounded (Format_floatx (&4)) Round_ne (a + c) = rounded (Format_fixed (&0)) Round_ne a + c`

(* Each direction, with those for a negated operand and for a positive or a negative sum. *)
let transfers =
  let f = `Format_float (&4) (-- &6)` in
  let of_direction (name,mirror,positive,negative) =
    let other = if name = "up" then "dn" else "up"
    and j = if mem name ["od"; "ne"; "no"] then 1 else 0
    and negated d = equal (rounded f name `--a`) (mk_comb(`(--):real->real`,rounded f d a))
    and shifted d = equal (rounded f name `a + c`)
                          (Ulpine_inference.mk_add (rounded `Format_fixed (&0)` d a) c) in
    ["round_negate",[],negated mirror,Some(negated(if mirror = other then name else other));
     "round_shift",[bnd `a + c` "8" "16"; fix j c],shifted positive,Some(shifted "zr");
     "round_shift",[bnd `a + c` "-8" "-8"; fix 1 c],shifted negative,Some(shifted "na")] in
  flat(map of_direction
   ["zr","zr","dn","up"; "aw","aw","up","dn"; "dn","up","dn","dn"; "up","dn","up","up";
    "od","od","od","od"; "ne","ne","ne","ne"; "no","no","no","no"; "nz","nz","nd","nu";
    "na","na","nu","nd"; "nd","nu","nd","nd"; "nu","nd","nu","nu"]) @
  ["round_shift",[bnd `a + c` "-99" "-1b-9"; fix (-1) c],
     holds `rounded (Format_fixed (-- &1)) Round_aw (a + c) =
            rounded (Format_fixed (-- &1)) Round_dn a + c`,None;
   "round_unbounded",[fix (-4) a],never_subnormal,Some(equal small unlimited);
   "round_unbounded",[bnd (size a) "1b-2" "_"],never_subnormal,None]

(* r is tm rounded to 8 bits. *)
let result r name tm = equal r (rounded `Format_floatx (&8)` name tm)

let half h x q =
  let format = mk_comb(`Format_floatx`,Ulpine_inference.integer q) in
  equal (size(minus h x)) (size(minus (rounded format "ne" x) x))

let r,z,g,h = `r:real`,`z:real`,`g:real`,`h:real`

let sum name = [result r name `a + b`; flt 8 a; flt 5 b]

let splitting s = [result g "na" `c * a`; bnd c s s; flt 8 a; result d "nz" `g - a`]

let product m n =
  [result r "up" `a * b`; flt 8 a; flt 8 b; half h a m; flt m h; half g b n; flt n g]

let exactness =
  map (fun (name,premises,k,tm) ->
         name,premises,flt k tm,if k > 1 then Some(flt (k - 1) tm) else None)
   ["short_error",[result r "zr" a; flt 12 a],4,`r - a`;
    "short_error",[result r "nu" a; flt 12 a],3,`r - a`;
    "short_error",[result r "ne" a; flt 7 a],1,`r - a`;
    "sum_error",sum "no",8,`r - (a + b)`;
    "fast_two_sum",sum "od" @ [bnd `abs a - abs b` "0" "_"],8,`r - a`;
    "fast_two_sum",sum "dn" @ [fix 2 a; bnd b "-1023" "5"],8,`r - a`;
    "fast_two_sum",sum "dn" @ [fix (-20) a; bnd b "0" "0"],8,`r - a`;
    "two_sum",sum "ne" @ [result z "na" `r - a`],8,`r - z`;
    "two_sum",sum "ne" @ [result z "na" `r - a`],8,`b - z`;
    "quotient_remainder",[result r "aw" `a / b`; flt 8 a; flt 8 b; nzr b],8,`r * b - a`;
    "root_remainder",[result r "nd" `sqrt a`; flt 8 a; bnd a "0" "_"],8,`r * r - a`;
    "veltkamp",splitting "17",4,`g - d`;
    "veltkamp",splitting "17",3,`g - d - a`;
    "veltkamp",splitting "3",1,`g - d - a`;
    "veltkamp",splitting "129",1,`g - d`;
    "dekker",product 2 7,8,`h * g - r`;
    "dekker",product 2 7,8,`h * b - r`;
    "dekker",product 2 7,8,`(a * b - r) - (a - h) * (b - g)`;
    "dekker",product 4 4,8,`h * (b - g) + (a - h) * g`] @
  ["veltkamp",splitting "9",half `g - d` a 5,Some(half `g - d` a 4)]

let pos tm = bnd tm "0" "_"

let error_within rounded k h =
  pos(vsubst [rounded,r; k,`k:real`; h,`h:real`] `(k * abs a + h) - abs(r - a)`)

let no_farther rounded = pos(vsubst [rounded,r] `abs(b - a) - abs(r - a)`)

let of_b = vsubst [b,a]

let radicands j = [pos a; pos b; pos d; pos(vsubst [j,c] `(c * abs b + d) - abs(a - b)`)]

let roots k = pos(vsubst [k,c] `(c * abs(sqrt b) + sqrt d) - abs(sqrt a - sqrt b)`)

let majorants = [pos `c - abs a`; bnd `d - abs b` "1" "2"]

let near_third = pos `&1 / &6 * abs b - abs(a - &1 / &3 * b)`

let order =
 ["slack",[holds `&1 / &3 <= a /\ a <= &1`],pos `a - &1 / &3`,Some(pos `a - &2 / &5`);
  "slack",[holds `a = &1 / &3`],bnd `&1 / &3 - a` "-1" "_",Some(bnd `&1 / &3 - a` "1b-9" "_");
  "slack",[holds `~(&1 / &3 <= a)`],nzr `&1 / &3 - a`,Some(nzr `&1 / &4 - a`);
  "slack",[bnd a "1" "_"],nzr `a - &2 / &3`,Some(nzr `a - &1`);
  "round_monotone",[pos `a - b`],pos(minus coarse (of_b coarse)),
    Some(pos(minus (of_b coarse) coarse));
  "round_nearest",[equal (of_b small) b],no_farther small,Some(no_farther unlimited);
  "round_majorant",[],error_within small `&1 / &9` `&1 / &32`,
    Some(error_within small `&1 / &10` `&1 / &32`);
  "round_majorant",[],error_within small `&3 * &2 pow 20` `&1 / &31`,
    Some(error_within small `&1` `&1 / &33`);
  "round_majorant",[],error_within (rounded `Format_float (&1) (&2)` "od" a) `&1` `&4`,
    Some(error_within (rounded `Format_float (&1) (&2)` "od" a) `&1` `&3`);
  "round_majorant",[],error_within unlimited `&1 / &4` `&0`,
    Some(error_within unlimited `&1 / &5` `&0`);
  "round_majorant",[fix (-4) a],error_within small `&1 / &9` `&0`,
    Some(error_within small `&1 / &9` `-- &1 / &2 pow 99`);
  "round_majorant",[bnd (size a) "1b-2" "_"],error_within small `&1 / &9` `&0`,None;
  "abs_product",[],holds `abs(a * b) = abs a * abs b`,Some(holds `abs(a * b) = abs a * b`);
  "majorant_operation",[hd majorants],pos `c - a`,Some(pos `a - c`);
  "majorant_operation",[hd majorants],pos `c + a`,Some(pos `c * a`);
  "majorant_operation",[hd majorants],pos `c - abs(--a)`,None;
  "majorant_operation",[hd majorants],pos `c - abs(abs a)`,Some(pos `c - abs(sqrt a)`);
  "majorant_operation",majorants,pos `(c + d) - abs(a + b)`,None;
  "majorant_operation",majorants,pos `(c + d) - abs(a - b)`,Some(pos `(c - d) - abs(a - b)`);
  "majorant_operation",majorants,pos `c * d - abs(a * b)`,Some(pos `c / d - abs(a / b)`);
  "root_majorant",radicands `&5 / &9`,roots `&1 / &3`,Some(roots `&33 / &100`);
  "root_majorant",radicands `-- &3`,roots `&0`,Some(roots `-- &1`);
  "majorant_of_relative",[holds `relative_within a b (-- &5 / &6) (-- &1 / &2)`],near_third,
    Some(pos `&1 / &7 * abs b - abs(a - &1 / &3 * b)`);
  "majorant_of_relative",[rel a b "-1b-2200" "1b-2200"],
    pos `&1 / &2 pow 2200 * abs b - abs(a - &1 * b)`,
    Some(pos `&1 / &2 pow 2201 * abs b - abs(a - &1 * b)`);
  "relative_of_majorant",[near_third],rel a b "-7b-3" "-1b-1",Some(rel a b "-13b-4" "-1b-1");
  "relative_of_majorant",[near_third],holds `relative_within a b (-- &5 / &6) (-- &1 / &2)`,
    Some(holds `relative_within a b (-- &5 / &6) (-- &4 / &7)`)]

(* Steps that lack one condition of their rule. *)
let unfounded =
 ["round_unbounded",[bnd (size a) "3b-4" "_"],never_subnormal;
  "round_shift",[bnd `a + c` "8" "16"; fix 0 c],shifted_to_even;
  "round_shift",[bnd `a + c` "8" "17"; fix 1 c],shifted_to_even;
  "sum_error",sum "zr",flt 8 `r - (a + b)`;
  "fast_two_sum",sum "ne" @ [bnd `abs a - abs b` "-1" "_"],flt 8 `r - a`;
  "fast_two_sum",sum "ne" @ [fix 2 a; bnd b "-1024" "5"],flt 8 `r - a`;
  "quotient_remainder",[result r "ne" `a / b`; flt 9 a; flt 8 b; nzr b],flt 8 `r * b - a`;
  "root_remainder",[result r "up" `sqrt a`; flt 8 a; bnd a "0" "_"],flt 8 `r * r - a`;
  "veltkamp",splitting "19",flt 4 `g - d`;
  "dekker",product 4 5,flt 8 `h * (b - g) + (a - h) * g`;
  "round_monotone",[bnd `a - b` "-1" "_"],pos(minus coarse (of_b coarse));
  "round_nearest",[equal (of_b coarse) b],no_farther coarse;
  "round_majorant",[fix (-5) a],error_within small `&1 / &9` `&0`;
  "root_majorant",pos c::tl(radicands `&0`),roots `&1`;
  "relative_of_majorant",[pos `-- &1 * abs b - abs(a - &1 * b)`],rel a b "1" "-1"]

let check () =
  let fault i (name,premises,claim,tighter) =
    if not(follows name premises claim) then [Printf.sprintf "%d (%s) is rejected" i name]
    else if exists (follows name premises) (Option.to_list tighter)
    then [Printf.sprintf "%d (%s) accepts too much" i name] else [] in
  let lax (name,premises,claim) =
    if follows name premises claim then [name ^ " is too lax"] else [] in
  match flat(List.mapi fault (cases @ transfers @ exactness @ order) @ map lax unfounded) with
    [] -> ()
  | faults -> failwith(String.concat "; " faults)

end;;
