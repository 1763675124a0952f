(** All that a certificate in format 2 imports. Its data has the type and the digits of format 1. *)
From Ulpine Require Export Format1 Functions.
From Ulpine Require Decode2.

Module Ulpine_internal2.

Definition statement data :=
  Certificate.statement_of (Decode2.decode false (Ulpine_internal.numbers data)).
Definition verdict data := Certificate.verdict (Decode2.decode true (Ulpine_internal.numbers data)).

Lemma certify data s : verdict data = Some s -> Statement.meaning s.
Proof. apply Certificate.verdict_meaning. Qed.

End Ulpine_internal2.

(** Hides the tactic of format 1, and works as it does. *)
Ltac ulpine_certify data :=
  let tree := eval vm_compute in (Ulpine_internal2.statement data) in
  exact_no_check (let s := tree in
                  Ulpine_internal2.certify data s ltac:(vm_cast_no_check (eq_refl (Some s)))).
