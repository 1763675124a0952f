(** The tactics [ulpine] and [ulpine_intro]; see docs/tactic.md. *)
From Ulpine Require Format2 Reflection Spellings.

Declare ML Module "ulpine_plugin:ulpine.tactic".
