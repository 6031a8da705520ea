import { expect, onTestFinished, test, vi } from "vitest";
import { setUpAdmin } from "@/tests/support/planning";
import { startServer } from "@/tests/support/server";
import { createStorage } from "@/tests/support/storage";
import { menuOf, startSite } from "@/tests/support/web-site";

const PATIENTLY = { timeout: 100_000, interval: 100 };
const STORIES = Array.from({ length: 70 }, (_, index) => `Story ${index}`);

test.each(["SIGTERM", "SIGKILL"] as const)(
  "a crawl goes on from its checkpoint after %s",
  async (signal) => {
    const site = await startSite({
      menu: menuOf("Study", "About", "News"),
      lists: { News: menuOf(...STORIES) },
    });
    const storage = await createStorage();
    const env = { CLICKPLAN_CRAWL_HOSTS: `127.0.0.1:${site.port}` };
    const server = await startServer({ storage, env });
    onTestFinished(async () => {
      await Promise.all([server.remove(), site.close()]);
      await storage.remove();
    });

    // The polite pace takes 6 s to get this far, which is time for several checkpoints.
    site.intercept = ({ url }) => url === "/story-60/";
    const admin = await setUpAdmin(server.url);
    const projectId = (await admin.call("crawlProjectAction", site.url)).split("/")[2];
    const state = () => admin.call("readCrawlAction", projectId);
    await vi.waitUntil(() => site.requests.includes("/story-60/"), PATIENTLY);
    expect((await state()).pages).toBeGreaterThan(10);

    await server.stop(signal);
    site.intercept = () => false;
    site.requests.length = 0;
    await server.start();
    await vi.waitUntil(async () => (await state()) === null, PATIENTLY);

    expect(site.requests).toContain("/story-60/");
    for (const path of ["/", "/news/", "/story-0/"]) expect(site.requests).not.toContain(path);
    const { count } = JSON.parse(await admin.call("readPagesAction", projectId, {}));
    expect(count).toBe(STORIES.length + 4);
  },
);
