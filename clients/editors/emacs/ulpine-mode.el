;;; ulpine-mode.el --- Bounds on rounding errors as you type  -*- lexical-binding: t -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "28.1") (eglot "1.9"))
;; Keywords: languages
;; SPDX-License-Identifier: MIT

;;; Commentary:

;; A major mode for scripts in Gappa's language, and one for FPCore, which
;; Eglot connects to `ulpine lsp'.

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

(defcustom ulpine-fpcore-mode-hook '(eglot-ensure)
  "Functions to run on entering `ulpine-fpcore-mode'."
  :type 'hook)

(defcustom ulpine-show-messages t
  "Whether to show bounds, proved goals and errors below their lines."
  :type 'boolean)

(defclass ulpine-server (eglot-lsp-server) ()
  :documentation "A connection to the language server of `ulpine-command'.")

(cl-defmethod eglot-client-capabilities ((_server ulpine-server))
  "Decline inlay hints, so that all comes as diagnostics.
Eglot does not ask again for the hints of a line that was not edited."
  (let ((capabilities (cl-call-next-method)))
    (cl-remf (cl-getf capabilities :textDocument) :inlayHint)
    capabilities))

(defun ulpine--hide-messages ()
  "Remove the messages below the lines of this buffer."
  (save-restriction
    (widen)
    (mapc (lambda (overlay) (when (overlay-get overlay 'ulpine) (delete-overlay overlay)))
          (overlays-in (point-min) (point-max)))))

(defun ulpine--start (diagnostic unit)
  "Return the UNIT, `:line' or `:character', of the start of DIAGNOSTIC."
  (plist-get (plist-get (plist-get diagnostic :range) :start) unit))

(defun ulpine--message (diagnostic)
  "Return DIAGNOSTIC as a line to display."
  (propertize (concat "\n    " (plist-get diagnostic :message))
              'face (pcase (plist-get diagnostic :severity) (1 'error) (2 'warning) (_ 'success))))

(defun ulpine--show-messages (diagnostics)
  "Show each of the DIAGNOSTICS below its line.  Flymake only underlines."
  (save-excursion
    (save-restriction
      (widen)
      (pcase-dolist (`(,line . ,group)
                     (seq-group-by (lambda (each) (ulpine--start each :line))
                                   (seq-sort-by (lambda (each) (ulpine--start each :character))
                                                #'< diagnostics)))
        (goto-char (point-min))
        (end-of-line (1+ line))
        (let ((overlay (make-overlay (point) (point) nil t t)))
          (overlay-put overlay 'ulpine t)
          (overlay-put overlay 'after-string (concat (propertize " " 'cursor t)
                                                     (mapconcat #'ulpine--message group ""))))))))

(cl-defmethod eglot-handle-notification :after
  ((_server ulpine-server) (_method (eql textDocument/publishDiagnostics))
   &key uri diagnostics &allow-other-keys)
  "Show the DIAGNOSTICS in the buffer of URI."
  (let* ((to-path (seq-find #'fboundp '(eglot-uri-to-path eglot--uri-to-path)))
         (buffer (find-buffer-visiting (funcall to-path uri))))
    (when buffer
      (with-current-buffer buffer
        (ulpine--hide-messages)
        (when (and ulpine-show-messages (eglot-managed-p))
          (ulpine--show-messages diagnostics))))))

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

(defun ulpine--prepare-eglot ()
  "Set what Eglot needs in a buffer of either language."
  (setq-local eglot-ignored-server-capabilities
              (cons :inlayHintProvider eglot-ignored-server-capabilities)
              eglot-send-changes-idle-time 0.05)
  (add-hook 'eglot-managed-mode-hook #'ulpine--hide-messages nil t)
  (add-hook 'change-major-mode-hook #'ulpine--hide-messages nil t))

;;;###autoload
(define-derived-mode ulpine-mode prog-mode "Ulpine"
  "Major mode for scripts in Gappa's language."
  (setq-local comment-start "# "
              comment-start-skip "#+[ \t]*"
              font-lock-defaults '(ulpine--keywords))
  (ulpine--prepare-eglot))

;;;###autoload
(define-derived-mode ulpine-fpcore-mode lisp-data-mode "FPCore"
  "Major mode for FPCore."
  (ulpine--prepare-eglot))

;;;###autoload
(add-to-list 'auto-mode-alist '("\\.g\\(?:appa\\)?\\'" . ulpine-mode))

;;;###autoload
(add-to-list 'auto-mode-alist '("\\.fpcore\\'" . ulpine-fpcore-mode))

(dolist (mode '((ulpine-mode :language-id "gappa") (ulpine-fpcore-mode :language-id "fpcore")))
  (add-to-list 'eglot-server-programs
               (cons mode (lambda (&rest _) (cons 'ulpine-server ulpine-command)))))

(provide 'ulpine-mode)
;;; ulpine-mode.el ends here
