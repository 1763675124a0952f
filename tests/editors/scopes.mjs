// Prints, as JSON, each script's tokens under a TextMate grammar, with VS Code's own tokenizer.
// Usage: node scopes.mjs GRAMMAR SCRIPT...
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const [grammarPath, ...scripts] = process.argv.slice(2);
const engine = createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm");
await oniguruma.loadWASM(readFileSync(engine));
const raw = textmate.parseRawGrammar(readFileSync(grammarPath, "utf8"), grammarPath);
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => raw,
}).loadGrammar(raw.scopeName);

function tokensOf(path) {
  let state = textmate.INITIAL;
  return readFileSync(path, "utf8").split(/\r?\n/).flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .map((token) => [line.slice(token.startIndex, token.endIndex), token.scopes.at(-1)])
      .filter(([text]) => text.trim());
  });
}

console.log(JSON.stringify(scripts.map(tokensOf)));
