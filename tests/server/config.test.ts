import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { configure } from "@/lib/server/config";

afterEach(() => vi.unstubAllEnvs());

function configWith(variables: Record<string, string>) {
  for (const [name, value] of Object.entries({ DATABASE_URL: "", ...variables })) {
    vi.stubEnv(name, value);
  }
  return configure({});
}

test("by default only this machine is served, from SQLite outside the package", () => {
  const settings = configWith({ CLICKPLAN_PORT: " " });
  expect(settings).toMatchObject({
    host: "127.0.0.1",
    port: 3000,
    exposed: false,
    trustProxy: false,
  });
  expect(settings.database.provider).toBe("sqlite");
  expect(settings.packageFolder).toBe(path.resolve(import.meta.dirname, "../.."));
  expect(path.relative(settings.packageFolder, settings.dataFolder)).toMatch(/^\.\./);
});

test.each([
  [{ CLICKPLAN_HOST: "localhost" }, false],
  [{ CLICKPLAN_HOST: "::1" }, false],
  [{ CLICKPLAN_HOST: "0.0.0.0" }, true],
  [{ CLICKPLAN_HOST: "127.0.0.1.example.org" }, true],
  [{ CLICKPLAN_PUBLIC_URL: "https://clickplan.example.org/" }, true],
])("with %o, exposed is %s", (variables, exposed) => {
  expect(configWith(variables).exposed).toBe(exposed);
});

test.each([
  ["CLICKPLAN_PORT", "http", "A port is a whole number from 0 to 65,535."],
  ["CLICKPLAN_HOST", "localhost:3000", "with no port"],
  ["CLICKPLAN_PUBLIC_URL", "clickplan.example.org", "as in https://clickplan.example.org"],
  ["CLICKPLAN_PUBLIC_URL", "https://www.example.org/clickplan", "has no path"],
  ["CLICKPLAN_TRUST_PROXY", "perhaps", "true or false"],
  ["CLICKPLAN_WORKERS", "0", "from 1 to 64"],
  ["CLICKPLAN_CRAWL_HOSTS", "https://intranet.example.org/", "commas between"],
  ["CLICKPLAN_LOG_LEVEL", "loud", "debug, info"],
  ["DATABASE_URL", "mysql://web:secret@localhost/clickplan", "postgres://"],
])("%s=%s is refused by name", (name, value, advice) => {
  expect(() => configWith({ [name]: value })).toThrow(new RegExp(`^${name}: `));
  expect(() => configWith({ [name]: value })).toThrow(advice);
  expect(() => configWith({ [name]: value })).not.toThrow("secret");
});
