import { inventory } from "@/tests/support/planning";
import { startServer } from "@/tests/support/server";
import { noteSkipped } from "@/tests/support/skipped";
import { ADMIN, sendAccountForm } from "./support/accounts";
import { freePort, hasNginx, startNginx } from "./support/nginx";
import { expect, test as base } from "./support/test";

const test = base.extend({
  server: async ({ serverOptions }, provide) => {
    const port = await freePort();
    const url = `https://localhost:${port}`;
    const env = { CLICKPLAN_PUBLIC_URL: url, CLICKPLAN_TRUST_PROXY: "true" };
    const server = await startServer({ ...serverOptions, env });
    const stopNginx = await startNginx(port, server.url);
    await provide({ ...server, url });
    await stopNginx();
    await server.remove();
    expect(server.output).not.toContain('"level":"error"');
  },
});

if (!hasNginx()) {
  noteSkipped("the test behind a proxy", "nginx is not on PATH");
  test.skip();
}
test.use({ ignoreHTTPSErrors: true });

test("behind nginx, as the manual sets it up, cookies, uploads and links are right", async ({
  page,
  context,
  server,
}) => {
  const response = await page.goto("/");
  expect(response?.headers()["strict-transport-security"]).toBeDefined();
  await expect(page).toHaveURL(`${server.url}/setup`);
  await page.getByLabel("Set-up code").fill(/Set-up code.*: (\S+)/.exec(server.output)?.[1] ?? "");
  await sendAccountForm(page, ADMIN);
  await page.waitForURL(`${server.url}/projects/**`);
  const guarded = { secure: true, httpOnly: true, sameSite: "Lax" };
  expect(await context.cookies()).toMatchObject([guarded, guarded]);

  // More than the megabyte that nginx takes by default.
  const buffer = Buffer.from(inventory(200) + "\n".repeat(1_100_000));
  await page.goto("/projects/new");
  await page
    .getByLabel("Choose files")
    .setInputFiles({ name: "site.csv", mimeType: "text/csv", buffer });
  await page.getByRole("button", { name: "Create project" }).click();
  await page.waitForURL("**/scenarios/*");
  await page.getByRole("link", { name: "Owners" }).click();
  await page.getByRole("button", { name: "Create link" }).first().click();
  await page.getByRole("dialog").getByRole("button", { name: "Create link" }).click();
  await expect(page.getByRole("dialog").getByRole("textbox").first()).toHaveValue(
    new RegExp(`^${server.url}/owner/[\\w-]+$`),
  );
});
