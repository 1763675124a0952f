(** All that a certificate in format 1 imports: a type for its data, and the tactic that checks it. *)
From Coq Require Import ZArith List.
From Coq Require Strings.Byte.
From Ulpine Require Decode1.

(** Coq's time for a literal goes with its number of constructors, hence sixteen bytes to one. *)
Inductive ulpine_text :=
| Ulpine_empty
| Ulpine_byte (a : Byte.byte) (rest : ulpine_text)
| Ulpine_block (a b c d e f g h i j k l m n o p : Byte.byte) (rest : ulpine_text).

Inductive ulpine_data := Ulpine_end | Ulpine_part (text : ulpine_text) (rest : ulpine_data).

Module Ulpine_internal.

Fixpoint pack (bytes : list Byte.byte) :=
  match bytes with
  | a :: b :: c :: d :: e :: f :: g :: h :: i :: j :: k :: l :: m :: n :: o :: p :: rest =>
    Ulpine_block a b c d e f g h i j k l m n o p (pack rest)
  | a :: rest => Ulpine_byte a (pack rest)
  | nil => Ulpine_empty
  end.

Fixpoint unpack text :=
  match text with
  | Ulpine_block a b c d e f g h i j k l m n o p rest =>
    a :: b :: c :: d :: e :: f :: g :: h :: i :: j :: k :: l :: m :: n :: o :: p :: unpack rest
  | Ulpine_byte a rest => a :: unpack rest
  | Ulpine_empty => nil
  end.

(** Numbers are in base 32, leading digit first. Digits run from [0] to [O], but a number's last one
    from [P] to [o]. Blanks are skipped. *)
Definition read_byte (state : Z * list Z) byte :=
  let (number, numbers) := state in
  let digit := (Z.of_N (Byte.to_N byte) - 48)%Z in
  if (digit <? 0)%Z then state
  else if (digit <? 32)%Z then (32 * number + digit, numbers)%Z
  else (0, 32 * number + (digit - 32) :: numbers)%Z.

Fixpoint read_data state data :=
  match data with
  | Ulpine_end => rev' (snd state)
  | Ulpine_part text rest => read_data (fold_left read_byte (unpack text) state) rest
  end.

Definition numbers := read_data (0%Z, nil).
Definition statement data := Certificate.statement_of (Decode1.decode false (numbers data)).
Definition verdict data := Certificate.verdict (Decode1.decode true (numbers data)).

Lemma certify data s : verdict data = Some s -> Statement.meaning s.
Proof. apply Certificate.verdict_meaning. Qed.

End Ulpine_internal.

Declare Scope ulpine_scope.
Bind Scope ulpine_scope with ulpine_text.
String Notation ulpine_text Ulpine_internal.pack Ulpine_internal.unpack : ulpine_scope.

(** [Qed] does the work: it replays the proof in the virtual machine, then compares the goal with the
    statement that the data describes. *)
Ltac ulpine_certify data :=
  let tree := eval vm_compute in (Ulpine_internal.statement data) in
  exact_no_check (let s := tree in
                  Ulpine_internal.certify data s ltac:(vm_cast_no_check (eq_refl (Some s)))).
