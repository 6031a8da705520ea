import { Command, CommanderError } from "commander";
import { addDiffCommand } from "@/cli/commands/diff";
import { InputError } from "@/lib/plan/errors";
import { description, version } from "@/package.json";
import { addAuditCommand } from "./commands/audit";
import { addBackupCommand } from "./commands/backup";
import { addCompareCommand } from "./commands/compare";
import { addCrawlCommand } from "./commands/crawl";
import { addExplainCommand } from "./commands/explain";
import { addExportCommand } from "./commands/export";
import { addImportCommand } from "./commands/import";
import { addResetPasswordCommand } from "./commands/reset-password";
import { addRestoreCommand } from "./commands/restore";
import { addReviewCommand } from "./commands/review";
import { addServeCommand } from "./commands/serve";
import { addSolveCommand } from "./commands/solve";
import { addStudyCommand } from "./commands/study";
import { EXIT_BAD_INPUT, EXIT_FAULT } from "./output/exit-codes";
import { note } from "./output/terminal";

const program = new Command("clickplan")
  .description(description)
  .version(version)
  .showHelpAfterError("Add --help to see how it is used.")
  .configureOutput({ outputError: (message) => note(message.trimEnd()) })
  .exitOverride();

// A command that needs the server or the database imports it inside its action, so that the
// others start quickly.
addCrawlCommand(program);
addReviewCommand(program);
addStudyCommand(program);
addImportCommand(program);
addSolveCommand(program);
addExportCommand(program);
addExplainCommand(program);
addCompareCommand(program);
addDiffCommand(program);
addAuditCommand(program);
addServeCommand(program);
addBackupCommand(program);
addRestoreCommand(program);
addResetPasswordCommand(program);

// A reader such as `head` may leave before the output ends.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    if (stream === process.stdout) note(`The output could not be written: ${error.message}`);
    process.exitCode = EXIT_BAD_INPUT;
  });
}

// Setting exitCode, rather than calling exit(), lets a pipe take the whole of the output.
program.parseAsync().catch((error: unknown) => {
  process.exitCode = report(error);
});

function report(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  if (error instanceof InputError) {
    note(error.message);
    return EXIT_BAD_INPUT;
  }
  note(error instanceof Error ? (error.stack ?? error.message) : String(error));
  return EXIT_FAULT;
}
