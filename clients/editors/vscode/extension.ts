// Runs `ulpine lsp`, and starts it again when its settings change.
import { homedir } from "node:os";
import { setTimeout } from "node:timers/promises";
import { type ExtensionContext, window, workspace } from "vscode";
import { LanguageClient, type Middleware } from "vscode-languageclient/node";

// VS Code shows the marks of an older text until it has new ones, and a proof can be long. After a
// slow one, the server has it ask again.
const SLOW_MILLISECONDS = 500;
const middleware: Middleware = {
  provideInlayHints: (document, range, token, next) =>
    Promise.race([next(document, range, token), setTimeout(SLOW_MILLISECONDS, [])]),
};

let client: LanguageClient | undefined;
let restarts: Promise<void> = Promise.resolve();

async function stop(): Promise<void> {
  if (client?.isRunning()) await client.stop();
  client = undefined;
}

async function restart(): Promise<void> {
  const settings = workspace.getConfiguration("ulpine");
  const command = settings.get<string>("program", "ulpine");
  const server = settings.get<string>("server", "");
  // By default the server starts in the workspace, where a relative path, in a setting or in $PATH,
  // could find a program that came with the files.
  const options = workspace.isTrusted ? {} : { cwd: homedir() };
  try {
    await stop();
    client = new LanguageClient(
      "ulpine",
      "Ulpine",
      { command, args: server ? ["lsp", "--server", server] : ["lsp"], options },
      { documentSelector: [{ language: "gappa" }, { language: "fpcore" }], middleware },
    );
    await client.start();
  } catch (error) {
    void window.showErrorMessage(
      `Cannot run '${command} lsp' (${String(error)}); check the setting ulpine.program.`,
    );
  }
}

function queueRestart(): void {
  restarts = restarts.then(restart);
}

export function activate(context: ExtensionContext): Promise<void> {
  context.subscriptions.push(
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("ulpine")) queueRestart();
    }),
    workspace.onDidGrantWorkspaceTrust(queueRestart),
  );
  queueRestart();
  return restarts;
}

export function deactivate(): Promise<void> {
  return restarts.then(stop);
}
