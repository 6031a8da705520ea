import { stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { Option, type Command } from "commander";
import { describeResult, summarise } from "@/lib/analysis/figures/summary";
import { exportResult } from "@/lib/export/export-result";
import { FORMAT_NAMES, FORMATS, type FormatName } from "@/lib/export/formats";
import type { ExportFile } from "@/lib/export/types";
import { InputError } from "@/lib/plan/errors";
import { fileError } from "../output/file-error";
import { loadPlan } from "../plans/load-plan";
import { withPlanFlags, type PlanFlags } from "../plans/plan-flags";
import { solvePlan } from "../plans/solve-plan";
import { note, print } from "../output/terminal";

interface ExportFlags extends PlanFlags {
  format: FormatName;
  out?: string;
}

const ADVICE = "A sitemap brings no page closer to home: only changing the menus does that.";

export function addExportCommand(program: Command): void {
  const format = new Option("--format <name>", "what to write").choices(FORMAT_NAMES);
  const purposes = FORMAT_NAMES.map((name) => `  ${name.padEnd(19)}${FORMATS[name].purpose}`);
  withPlanFlags(program.command("export"))
    .description("solve, and write the menus for a CMS, redirects, a spreadsheet or a sitemap")
    .argument("<file...>", "a plan, or anything that can be imported")
    .addOption(format.makeOptionMandatory())
    .option("--out <path>", "the file or folder to write to, in place of standard output")
    .addHelpText("after", `\nFormats:\n${purposes.join("\n")}\n\n${ADVICE}`)
    .action(runExport);
}

async function runExport(paths: string[], flags: ExportFlags): Promise<void> {
  const out = flags.out === undefined ? undefined : await chooseFile(flags.out);
  const plan = await loadPlan(paths, flags);
  const result = solvePlan(plan);
  const { files, notes } = await exportResult(flags.format, { plan, result }, out?.base).catch(
    addAdvice,
  );

  if (out) for (const file of files) await save(file, out.dir);
  else printFile(files);
  for (const line of [describeResult(summarise(result, plan)), ...notes]) note(line);
}

function addAdvice(error: unknown): never {
  const needsSite = error instanceof InputError && error.field === "site";
  throw needsSite ? new InputError(`${error.message} Give it with --site.`) : error;
}

/** In a folder, the file takes the name that its format gives it. */
async function chooseFile(out: string): Promise<{ dir: string; base?: string }> {
  if (out === "") throw new InputError("--out needs the path of a file or a folder.");
  const isFolder = out.endsWith("/") || (await stat(out).catch(() => undefined))?.isDirectory();
  return isFolder ? { dir: out } : path.parse(out);
}

async function save({ name, content }: ExportFile, folder: string): Promise<void> {
  const target = path.join(folder, name);
  await writeFile(target, content).catch((error: unknown) => {
    throw fileError(`Cannot write ${target}`, error);
  });
  note(`Wrote ${target}`);
}

function printFile([{ name, content }, ...parts]: ExportFile[]): void {
  if (parts.length > 0) {
    throw new InputError(
      `This export needs ${parts.length + 1} files. Add --out ${name}, and the others go beside it.`,
    );
  }
  if (!process.stdout.isTTY) process.stdout.write(content);
  else if (typeof content === "string") print(content.replaceAll("\r\n", "\n").trimEnd());
  else throw new InputError(`This format is not text. Add --out ${name} to save it.`);
}
