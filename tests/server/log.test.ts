import { expect, test, vi } from "vitest";
import { newToken } from "@/lib/server/access/tokens";
import { log } from "@/lib/server/log";

function lineOf(write: () => void) {
  const spy = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  write();
  const line = String(spy.mock.calls[0][0]);
  spy.mockRestore();
  return line;
}

test.each(["/owner/", "/invite/", "/report/", "?next=%2Finvite%2F"])(
  "a token after %s reaches no part of a line",
  (prefix) => {
    const { token } = newToken();
    const path = `${prefix}${token}`;
    const line = lineOf(() => log.error({ path, err: new Error(`At ${path}/plan`) }, `On ${path}`));
    expect(line).not.toContain(token.slice(-8));
    expect(JSON.parse(line)).toMatchObject({ level: "error", path: `${prefix}[token]` });
  },
);

test("a database's password does not reach the log", () => {
  const line = lineOf(() => log.warn({}, "Lost postgres://web:p@ss:word@localhost:5432/clickplan"));
  expect(JSON.parse(line).msg).toBe("Lost postgres://web:[password]@localhost:5432/clickplan");
});
