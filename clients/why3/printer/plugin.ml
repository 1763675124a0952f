open Why3

(* The candidates that share a variable with the formula, or with one that does. *)
let rec relevant (formula : Formula.t list) (candidates : Formula.t list) : Formula.t list =
  let variables = List.concat_map Formula.variables formula in
  let touches each = List.exists (fun x -> List.memq x variables) (Formula.variables each) in
  match List.partition touches candidates with
  | [], _ -> []
  | near, far -> near @ relevant near far

let sequent (unknowns : Unknowns.t) (path : Reading.t) : Formula.t list * Formula.t =
  let meaning = Meaning.create unknowns in
  let hypotheses = List.map (Meaning.assume meaning) path.hypotheses in
  let goal = (Meaning.formula meaning path.goal).sure in
  let library = List.map (fun each -> (Meaning.formula meaning each).maybe) path.library in
  Formula.sequent (hypotheses @ relevant (goal :: hypotheses) library) goal

let print (_ : Printer.printer_args) ?old:(_ : in_channel option) (out : Format.formatter)
    (task : Task.task) : unit =
  let unknowns = Unknowns.create (Task.task_known task) in
  let hypotheses, goal =
    match List.map (sequent unknowns) (Paths.split (Reading.read task)) with
    | [ one ] -> one
    | several ->
        let whole (hypotheses, goal) = Formula.implies (Formula.all hypotheses) goal in
        ([], Formula.all (List.map whole several))
  in
  let facts = Unknowns.facts unknowns (Formula.implies (Formula.all hypotheses) goal) in
  Script.print out (facts @ hypotheses) goal

let () = Printer.register_printer "ulpine" print ~desc:"Printer for Ulpine's scripts."
