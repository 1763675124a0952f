open Gallina

type t =
  | Unary of Constr.t
  | Pi of Constr.t
  | Binary of Constr.t
  | Comparison of { upward : bool; strict : bool }
  | Connective of Constr.t
  | Negation
  | Equality
  | Integer
  | Power
  | Round
  | Ulp
  | Format
  | Choice

let unfolded path arguments =
  let env = Global.env () in
  let body = Environ.constant_value_in env (Constr.destConst (make path [])) in
  Reduction.whd_betaiota env (Term.applist (body, arguments))

let all =
  lazy
    (let x = Constr.mkProp in
     let head path arguments = fst (Constr.decompose_app (unfolded path arguments)) in
     let unary name =
       let operator = make name [] in
       (head "Terms.unary_value" [ operator; x ], Unary operator)
     in
     let elementary f =
       let operator = make "Terms.Elementary" [ f ] in
       ( head "Elementary.elementary_value" [ f; x ],
         if is "Elementary.Pi" f then Pi operator else Unary operator )
     in
     let binary operator = (head "Terms.binary_value" [ operator; x; x ], Binary operator) in
     let comparison (upward, strict) =
       (head "Statement.compares" [ boolean upward; boolean strict ], Comparison { upward; strict })
     in
     List.map unary [ "Terms.Negate"; "Terms.Absolute"; "Terms.Root" ]
     @ List.map elementary (constructors "Elementary.elementary")
     @ List.map binary (constructors "Terms.binary")
     @ List.map comparison [ (true, false); (true, true); (false, false); (false, true) ]
     @ List.map
         (fun (path, operator) -> (make path [], operator))
         [
           ("Coq.Init.Logic.and", Connective (make "Terms.And" []));
           ("Coq.Init.Logic.or", Connective (make "Terms.Or" []));
           ("Coq.Init.Logic.not", Negation);
           ("Coq.Init.Logic.eq", Equality);
           ("Coq.Reals.Rdefinitions.IZR", Integer);
           ("Flocq.Core.Raux.bpow", Power);
           ("Flocq.Core.Generic_fmt.round", Round);
           ("Flocq.Core.Ulp.ulp", Ulp);
           ("Flocq.Core.Generic_fmt.generic_format", Format);
           ("Functions.Rif", Choice);
         ])

let find head = Option.map snd (List.find_opt (fun (f, _) -> Constr.equal f head) (Lazy.force all))
