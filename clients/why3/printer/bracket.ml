type t = { sure : Formula.t; maybe : Formula.t }

let exactly (formula : Formula.t) : t = { sure = formula; maybe = formula }

let guarded (guard : Formula.t) (formula : Formula.t) : t =
  { sure = Formula.all [ guard; formula ]; maybe = Formula.implies guard formula }

let negate (a : t) : t = { sure = Formula.negate a.maybe; maybe = Formula.negate a.sure }

let all (parts : t list) : t =
  { sure = Formula.all (List.map (fun each -> each.sure) parts);
    maybe = Formula.all (List.map (fun each -> each.maybe) parts) }

let cases (pairs : (t * t) list) : t =
  { sure = Formula.all (List.map (fun (case, a) -> Formula.implies case.maybe a.sure) pairs);
    maybe = Formula.any (List.map (fun (case, a) -> Formula.all [ case.maybe; a.maybe ]) pairs) }
