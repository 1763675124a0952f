(* Certificates in format 2, which use its rules on functions, selections, ulps and expansions.
   Never regenerate this file: each later library must still check it. *)
From Coq Require Import Reals.
From Flocq Require Import Core Round_odd.
From Ulpine Require Import Format2.
Local Open Scope R_scope.

Module ranges.
Definition ulpine_proof := (Ulpine_part "
PeQQPP`QaRbScTdUeVfWgXhYiZj[k\l]m^n_o`1PaQQP_Q1UPRSRSSVSPSS192JN7@O831CV3eS11KLMFACMIMMn3cPTSC0K
O0D<=G2Df3cS3;D9O6:JJ>Ff3]VRQPUSB5EL?1N@636^3gSAKLMFACMIMMn3cVRQPVS1<;B2OKM3CKIe3eS96BH@A6C=I4m3
eVRQPWQSS=8ON;A@455LU3eVRQPXSC8@9E17KIOKi3eSOO?N2G?3H0=i3kVRQPYSLAOKL?6DJ46f3iS13J2O;IH41D1n3gVR
QPZS1O:G>JCIA:MEj3kS1;COL2JOHN3;V3gVRQP[S1>J?NHI:B27GV3gS1N0:DCMNNM8;f3gVRQP\S10EL5D@N4HE?V3iS1K
CM3<48>MJOR3gVRQP]S10:O9IH5H?C8n3iS1F8JC2G381G0Z3gVRQP^SG42AI5@>I:BR3eS:A>070H55BZ3WVRQP_S1NFKEO
4F81G;R3kS195L?D<C9MH9V3gVRQP`S10:F<K78820?V3iS1DD3;5G9L=3OV3gVRQPaS@@2E@;BC18Gf3cS:;>1>ALG;:?R3
aVRQPbS7JI?JC9D745n3eS:568O5:;I2@Z3cVRQPcS18:52O66G52GR3gSM2;F@EL=2?Kj3eVRQPeSI47ME8A1=3139A66<:
5H1G0Lj7cS691O=:48;8H8J<9AC2A>0=H76b7iVRQX1TQQRPPPP1UQX1UVQQWQVQRX1TYQRPRVSZS2gQQPS192JN7@O831CZ
3e11KLMFACMIMNR3c[QQWR2gQSPTC0KO0D<=G2Dj3c3;D9O6:JJ>Fj3][QQWSXRSQWT2gQVPUB5EL?1N@636b3gAKLMFACMI
MNR3c[QQWUXRSQWV2gQYPV1<;B2OKM3CKIi3e96BH@A6C=I5Q3e[QQWWXRSQWX2gQ\PWUR=8ON;A@455LY3e[QQWYXRSQWZ2
gQ_PXC8@9E17KIOKm3eOO?N2G?3H0=m3k[QQW[XRSQW\2gQbPYLAOKL?6DJ46j3i13J2O;IH41D2R3g[QQW]XRSQW^2gQePZ
1O:G>JCIA:MEn3k1;COL2JOHN3;Z3g[QQW_XRSQW`2gQhP[1>J?NHI:B27GZ3g1N0:DCMNNM8;j3g[QQWaXRSQWb2gQkP\10
EL5D@N4HE?Z3i1KCM3<48>MJOV3g[QQWcXRSQWd2gQnP]10:O9IH5H?C9R3i1F8JC2G381G0^3g[QQWeXRSQWf2gQ1QP^G42
AI5@>I:BV3e:A>070H55B^3W[QQWgXRSQWh2gQ1TP_1NFKEO4F81G;V3k195L?D<C9MH9Z3g[QQWiXRSQWj2gQ1WP`10:F<K
78820?Z3i1DD3;5G9L=3OZ3g[QQWkXRSQWl2gQ1ZPa@@2E@;BC18Gj3c:;>1>ALG;:?V3a[QQWmXRSQWn2gQ1]Pb7JI?JC9D
746R3e:568O5:;I2@^3c[QQWoXRSQW1P2gQ1`Pc18:52O66G52GV3gM2;F@EL=2?Kn3e[QQW1QXRSQW1R\PPdPP2gQQPeI47
ME8A1=3139A66<:5H1G0Ln7c691O=:48;8H8J<9AC2A>0=H76f7i[QQW1SXRTQW1TURQ1hYRQSQW1USQ"
  Ulpine_end).

Theorem certified :
  forall x : R,
  bpow radix2 (-2) <= x <= 3 * bpow radix2 (-2) ->
  740190257680532275 * bpow radix2 (-59) <= exp x <= 610183711101451231 * bpow radix2 (-58) /\ 342765614079526219 * bpow radix2 (-58) <= exp2 x <= 60592972518301035 * bpow radix2 (-55) /\ 327459010754217575 * bpow radix2 (-60) <= expm1 x <= 321953334949739487 * bpow radix2 (-58) /\ -799144290325165979 * bpow radix2 (-59) <= ln x <= -165837423909761615 * bpow radix2 (-59) /\ -2 <= log2 x <= -239252829068413891 * bpow radix2 (-59) /\ -347063955532709821 * bpow radix2 (-59) <= log10 x <= -576178224776478941 * bpow radix2 (-62) /\ 514533997848987755 * bpow radix2 (-61) <= log1p x <= 645193076228253727 * bpow radix2 (-60) /\ 1140949379797662557 * bpow radix2 (-62) <= sin x <= 785875984804447923 * bpow radix2 (-60) /\ 843579831606087539 * bpow radix2 (-60) <= cos x <= 1117079967070900411 * bpow radix2 (-60) /\ 588778384006720243 * bpow radix2 (-61) <= tan x <= 1074057592285132273 * bpow radix2 (-60) /\ 582640999885694607 * bpow radix2 (-61) <= asin x <= 977749008099339781 * bpow radix2 (-60) /\ 416627928209970465 * bpow radix2 (-59) <= acos x <= 5936267049126693 * bpow radix2 (-52) /\ 1129764675555192497 * bpow radix2 (-62) <= atan x <= 741906266566127763 * bpow radix2 (-60) /\ 582484344753389811 * bpow radix2 (-61) <= sinh x <= 948066643846842355 * bpow radix2 (-60) /\ 297284585746092411 * bpow radix2 (-58) <= cosh x <= 186583525069870321 * bpow radix2 (-57) /\ 141185996382390367 * bpow radix2 (-59) <= tanh x <= 183069221458953477 * bpow radix2 (-58) /\ 726295036265317745 * bpow radix2 (-60) <= cbrt x <= 523749351985029053 * bpow radix2 (-59) /\ 16703571626015105435307505830654230989 * bpow radix2 (-122) <= PI <= 133628573008120843482460046645233847913 * bpow radix2 (-125).
Proof. ulpine_certify ulpine_proof. Qed.
End ranges.

Module laws.
Definition ulpine_proof := (Ulpine_part "
P^QQPPP`RcQUTS`Q`UWUQWXWcQcZcZURQYPRQRQTPSQRQTVRQRURRWYVRQR[^VRQXVQRRSPPPPYQXYVQQWSVQQWQVQRWRVQT
XX2iPVUR[QQWT2iPVWY[QQWUXRSQWVYQXPRVPPYQXPSVPP2iRRQV[^[QQWWXRUQWXURQ[YRQSQWYSQ"
  Ulpine_end).

Theorem certified :
  forall x y : R,
  1 <= x <= 2 /\ 1 <= y <= 2 ->
  ln (exp x) = x /\ exp (x + y) = exp x * exp y /\ ln (x * y) = ln x + ln y.
Proof. ulpine_certify ulpine_proof. Qed.
End laws.

Module selections.
Definition ulpine_proof := (Ulpine_part "
QUhQ9Y]QQPPQQQ\RQQQR[RQQQP]YVQQQT]\TQ\YT^PZV[VfPRPQPYSUQPRQRPYSUQVSQPRSRSSRQUQVSQPRPQQPXQSPYSUQW
TQPRQUQVPZQQQTRZYR[RVRQX_QVUQP\PSR1[VRQXYQQRPPPPfQXfVQQW]VQRXeYQRPRYPS]PPSUPP2gRRQPTUPP]PPUQVP2g
RRQPVUPS]PPYQVR2gRRQPZUPVR[QQW^QXbVQQWSVQRXaXQRXTXQQXUXQQXXYQUPRQP]PPWQQ2gRRQPXQP[QQWZXQQX[XRVQX
\2hQQVZY[QQW_^RXWP]QP2hQQV[R[QQW`XRTQWaURQ`YRQSQWbXRRQWc2gQZP\PV1[[QQWdXRSQWeURQ^YRQSQWfSQ"
  Ulpine_end).

Theorem certified :
  forall x : R,
  let rnd := round radix2 (FLT_exp (-149) 24) ZnearestE in
  let clamped := Rmin (Rmax x (-1)) 1 in
  let y := Rif (x > 0 /\ x < 1 /\ ~ (bpow radix2 (-2) <= x <= bpow radix2 (-1)) \/ Rif (x <= -1) x 0 < -2) clamped 2 in
  -3 <= x <= 3 ->
  -1 <= y <= 2 /\ (1 <= x ->
  y = 2 /\ Rmax x 0 = x) /\ ulp radix2 (FLT_exp (-149) 24) x <= bpow radix2 (-22).
Proof. ulpine_certify ulpine_proof. Qed.
End selections.

Module sweep.
Definition ulpine_proof := (Ulpine_part "
QUhQ9Y^QQPPgQZPQQSVU\RQ`UZPQXSQZPQ\XVXQUVSQSQSPRSRSSRQP^PS^1eXRQQRPPPPSQXSVQQWQVQRXRYQRPRVSVQ]PP
UZUR1o\YPRRPPQQSSQPPRTSQPPPUUPPRQV[RQPQWWUPPRXWQPPQY\SQPRZ\QPPPRRQP]Y1cS^QQP^PZ1c[QQWRURQVYRQSQW
SSQ"
  Ulpine_end).

Theorem certified :
  forall x : R,
  let rnd := round radix2 (FLT_exp (-149) 24) ZnearestE in
  let y := rnd (Rmax (rnd (sin x)) (3 * bpow radix2 (-3)) / rnd (exp x)) in
  bpow radix2 (-2) <= x <= bpow radix2 (-1) ->
  Rabs (y - Rmax (sin x) (3 * bpow radix2 (-3)) / exp x) <= 7 * bpow radix2 (-27).
Proof. ulpine_certify ulpine_proof. Qed.
End sweep.

Module expansion.
Definition ulpine_proof := (Ulpine_part "
PZQQPPQQRQSRQWSQUSQWUQUUQ`WVRQSPRSQSSRSPZS;;I9;m2WS2@A^1_XRQQRPPPPSQXSVQQWQVQRXRYQRPRUSS]PPSVPR]
PPTVQR2kYPRQRSRRTSSUSQPPSVSQPPSWUQPPSXUQPPSYWPPPSZRQPPQPPVlPPPQQUTcPQURRRPSSRQPZ;;I9<Q2W2@Ab1_[Q
QWRURQVYRQSQWSSQ"
  Ulpine_end).

Theorem certified :
  forall x : R,
  - bpow radix2 (-2) <= x <= bpow radix2 (-2) ->
  -190730943 * bpow radix2 (-36) <= 1 + x * (1 + x * bpow radix2 (-1)) - exp x <= 41239 * bpow radix2 (-24).
Proof. ulpine_certify ulpine_proof. Qed.
End expansion.

Module relative_expansion.
Definition ulpine_proof := (Ulpine_part "
P`QQPPQQRQSRQWSQUSQWUQUUQ`WVRQWYYWQZQQ\XRQV]Qg^UPRSQSSRSQ_`R2SN@BPR2TN@BPPZS;;I9;m2WS2@A^1_VQRXT
QQRPPPPUQXUVQQWQVQRXTYQRPRUSS]PPSVPR]PPTVQR2kYPRQRSRRTSSUSQPPSVSQPPSWUQPPSXUQPPSYWPPPSZRQPPQPPVl
PPPQQUTcPQURRRPSSRQPZ;;I9<Q2W2@Ab1_[QQWS]PP]ZRR2kWPRQS[QQPPS\QRPPR]RS^RQPPS`UPPPS_VRPPQPPX1SRVRV
QR_`2Y1WS[QQWRXRTQWTURQZYRQSQWUSQ"
  Ulpine_end).

Theorem certified :
  forall x : R,
  - bpow radix2 (-2) <= x <= bpow radix2 (-2) ->
  -190730943 * bpow radix2 (-36) <= 1 + x * (1 + x * bpow radix2 (-1)) - exp x <= 41239 * bpow radix2 (-24) /\ (exists eps : R, -34 / 1000000 <= eps <= 34 / 1000000 /\ x - x * x * x / 6 = sin x * (1 + eps)).
Proof. ulpine_certify ulpine_proof. Qed.
End relative_expansion.

Module in_ulps.
Definition ulpine_proof := (Ulpine_part "
QUhQ9YcQQPPZPQWQQZPQWSQZPQQSE:E:f1aWRQZPQVXQZPQlZVRQ^PRXRQW^]WQZV`QSPSQPSR]P`S@<L8i1_S@02:f1_XRQ
QRPPPPSQXSVQQWQVQRXRYQRPSQV]]PPXE:E:j1aR2gQRP]QOOO:j1m2kWPSQSTQQPPRXRS]SPPPSaTSPPSbQSPPScVQPPQPP
V1cRTRSRRc]ICL8e3[Q2jhYPSSPPQQTTQQPUUTQPPQVaSQPUWaQPPPXXPPRQYbRQPUZbQPPQ[cXQPSRmSR1kSR3gPPPSRcPS
R_PPTTSRQP`@<L8m1_@02:j1_[QQWRURQWYRQSQWSSQ"
  Ulpine_end).

Theorem certified :
  forall X : R,
  let rnd := round radix2 (FLT_exp (-149) 24) ZnearestE in
  let x := rnd X in
  let y := rnd (x - rnd (rnd (x * rnd (x * x)) * (11184811 * bpow radix2 (-25)))) in
  0 <= x <= bpow radix2 (-7) ->
  -8599693 * bpow radix2 (-24) <= (y - atan x) / ulp radix2 (FLT_exp (-149) 24) (atan x) <= 8389803 * bpow radix2 (-24).
Proof. ulpine_certify ulpine_proof. Qed.
End in_ulps.

Module model.
Definition ulpine_proof := (Ulpine_part "
UZPQ[UVQTPVPPVUQQUVQQbQQPPPRQZPRhQZQTZRRRRWQVZSQWQRSRRQTRPWR^ZTVTPRQ@fQ@fPSS1USS<a[Q`^S:E:E:E:E:
E:E:E:E:E:E:E:E:e8kSR1]PVQQSZ]SRS`PPPSQRSTPQYQQPR@jPRPRYQQPS1YS<e[PSYQQR`^:E:E:E:E:E:E:E:E:E:E:E
:E:i8kV1]2]UhQRQQSR\SQ[SR\STQPPP\TQTUTSVQPRQ[VQdTWXUXRSYRPPP[XRRSZRXPPT[QS\QRPPS]RPPPS^QPPPS_RP]
RW`RS\_RSaQcPPTbWZV_`SR`TQTPPPPSUSQPVUP^][QQWTSQ"
  Ulpine_end).

Theorem certified :
  forall x0 x2 x18 : R,
  let fixed6_nu := round radix2 (FIX_exp (-6)) (Znearest (fun _ => true)) in
  let float6_ne := round radix2 (FLT_exp 2 6) ZnearestE in
  let float5_no := round radix2 (FLT_exp (-1) 5) (Znearest Z.even) in
  (* Assumed, not proved: *) 267 <= x0 <= 267 ->
  (* Assumed, not proved: *) -19 * bpow radix2 (-2) <= x2 <= -201 * bpow radix2 (-6) ->
  (* Assumed, not proved: *) (exists eps : R, -226854911280625642308916404954512140971 * bpow radix2 (-142) <= eps <= bpow radix2 (-23) /\ x18 = - (Rabs (float5_no ((- (float6_ne x2)) * (- x2)))) * (1 + eps)) ->
  -1 <= cos (fixed6_nu x2) <= 5 * bpow radix2 (-7).
Proof. ulpine_certify ulpine_proof. Qed.
End model.
