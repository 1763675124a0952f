open Ltac_plugin
open Tacentries

let plugin = "ulpine_plugin:ulpine.tactic"
let argument kind rest = TyArg (Extend.TUentry (Genarg.get_arg_tag kind), rest)
let with_term rest = TyIdent ("ulpine_intro", argument Stdarg.wit_constr rest)
let with_pattern = with_term (TyIdent ("as", argument Tacarg.wit_simple_intropattern TyNil))

let () =
  Mltop.add_known_module plugin;
  tactic_extend plugin "close" ~level:0
    [ TyML (TyIdent ("ulpine", TyNil), fun _ -> Solve.close ()) ];
  tactic_extend plugin "enclose" ~level:0
    [
      TyML (with_term TyNil, fun term _ -> Solve.enclose term None);
      TyML (with_pattern, fun term pattern _ -> Solve.enclose term (Some pattern));
    ]
