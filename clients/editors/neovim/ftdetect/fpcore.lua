vim.cmd("autocmd BufRead,BufNewFile *.fpcore setlocal filetype=fpcore")
