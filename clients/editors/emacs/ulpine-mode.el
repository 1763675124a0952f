;;; ulpine-mode.el --- Bounds on rounding errors as you type  -*- lexical-binding: t -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "28.1") (eglot "1.9"))
;; Keywords: languages
;; SPDX-License-Identifier: MIT

;;; Commentary:

;; A major mode for scripts in Gappa's language, which Eglot connects to
;; `ulpine lsp'.

;;; Code:

(require 'eglot)

(defgroup ulpine nil
  "Scripts in Gappa's language, proved by Ulpine."
  :group 'languages)

(defcustom ulpine-command '("ulpine" "lsp")
  "The language server and its arguments, such as \"--server\" and an address."
  :type '(repeat string)
  :risky t)

(defcustom ulpine-mode-hook '(eglot-ensure)
  "Functions to run on entering `ulpine-mode'."
  :type 'hook)

(defvar ulpine-mode-syntax-table
  (let ((table (make-syntax-table)))
    (modify-syntax-entry ?# "<" table)
    (modify-syntax-entry ?\n ">" table)
    (dolist (character (string-to-list "+-*/^\\|<>=$~?@\""))
      (modify-syntax-entry character "." table))
    table)
  "Syntax table of `ulpine-mode'.")

(defconst ulpine--keywords
  `((,(rx bol (* blank) (group "#@" (* nonl))) 1 font-lock-preprocessor-face t)
    (,(rx symbol-start (or "in" "not") symbol-end) . font-lock-keyword-face)
    (,(rx (or "/\\" "\\/" "->" (any "$~?"))) . font-lock-keyword-face)
    (,(rx symbol-start (or "float" "fixed" "int") (* blank) "<" (* (not (any ">\n"))) ">")
     . font-lock-type-face)
    (,(rx (or "-/" "//" "<=" ">=" "<>" "<" ">")) . font-lock-keyword-face)
    (,(rx (or "@FIX" "@FLT"
              (seq symbol-start
                   (or "sqrt" "fma" "add_rel" "sub_rel" "mul_rel" "fma_rel"
                       "homogen80x" "homogen80x_init" "float80x")))
          symbol-end)
     . font-lock-builtin-face)
    (,(rx symbol-start
          (group (or "exp" "exp2" "expm1" "log" "log2" "log10" "log1p" "sin" "cos" "tan"
                     "asin" "acos" "atan" "sinh" "cosh" "tanh" "cbrt" "pow" "pi"
                     "min" "max" "if" "ulp" "ulps"))
          (* blank) "(")
     1 font-lock-builtin-face)
    (,(rx symbol-start
          (or (seq "0" (any "xX") (+ (any xdigit ".")) (? (any "pP") (? (any "+-")) (+ digit)))
              (seq (+ digit) (? "." (* digit)) (? (any "eEbB") (? (any "+-")) (+ digit)))))
     . font-lock-constant-face))
  "What `ulpine-mode' highlights.")

;;;###autoload
(define-derived-mode ulpine-mode prog-mode "Ulpine"
  "Major mode for scripts in Gappa's language."
  (setq-local comment-start "# "
              comment-start-skip "#+[ \t]*"
              font-lock-defaults '(ulpine--keywords)
              eglot-send-changes-idle-time 0.05))

;;;###autoload
(add-to-list 'auto-mode-alist '("\\.g\\(?:appa\\)?\\'" . ulpine-mode))

(add-to-list 'eglot-server-programs
             `((ulpine-mode :language-id "gappa") . ,(lambda (&rest _) ulpine-command)))

(provide 'ulpine-mode)
;;; ulpine-mode.el ends here
