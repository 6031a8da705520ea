import pino from "pino";
import { config } from "./config";
import { singleton } from "./singleton";

/** Whoever holds one of these links has access, so no log may hold one. */
const PRIVATE_LINK = /((?:\/|%2F)(?:owner|invite|report|study)(?:\/|%2F))[\w%-]+/gi;
const URL_PASSWORD = /(:\/\/[^\s/:@"]*:)[^\s/"]*@/g;

function withoutSecrets(text: string): string {
  return text.replace(PRIVATE_LINK, "$1[token]").replace(URL_PASSWORD, "$1[password]@");
}

const logger = singleton("log", () =>
  pino(
    {
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      hooks: { streamWrite: withoutSecrets },
    },
    process.stderr,
  ),
);

function at(level: pino.Level): (fields: object, message: string) => void {
  return (fields, message) => {
    const lines = logger.get();
    lines.level = config().logLevel;
    lines[level](fields, message);
  };
}

/** One line of JSON on standard error. Pass an error as `{ err }` to keep its stack. */
export const log = { debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
