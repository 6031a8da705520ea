-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
CREATE TABLE "new_Page" (
    "projectId" TEXT NOT NULL,
    "id" INTEGER NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 0,
    "position" REAL NOT NULL DEFAULT 0,
    "parentId" INTEGER,
    "effectiveOwnerId" TEXT,
    "key" TEXT NOT NULL DEFAULT '',
    "folder" TEXT NOT NULL DEFAULT '',
    "path" TEXT NOT NULL,
    "url" TEXT,
    "title" TEXT,
    "ownerId" TEXT,
    "limit" INTEGER,
    "penalty" REAL,
    "required" BOOLEAN NOT NULL DEFAULT false,
    "reason" TEXT,
    "visits" REAL,
    "menuWidth" INTEGER,
    "parent" TEXT,
    "formerParent" TEXT,
    "lastmod" TEXT,
    "crawlDepth" INTEGER,
    "noindex" BOOLEAN NOT NULL DEFAULT false,
    "linkless" BOOLEAN NOT NULL DEFAULT false,
    "planned" BOOLEAN NOT NULL DEFAULT false,
    "vanished" BOOLEAN NOT NULL DEFAULT false,
    "label" TEXT,
    "menuText" TEXT,
    "heading" TEXT,
    "source" TEXT,
    "inSitemap" BOOLEAN NOT NULL DEFAULT false,
    "changefreq" TEXT,
    "sitemapExtras" TEXT,
    "place" TEXT,
    "pinned" BOOLEAN NOT NULL DEFAULT false,
    "neverPromote" BOOLEAN NOT NULL DEFAULT false,
    "link" TEXT,
    "opens" BOOLEAN NOT NULL DEFAULT false,
    "column" BOOLEAN NOT NULL DEFAULT false,
    "entrances" REAL,
    "newPath" TEXT,
    "mergeInto" TEXT,
    "retired" BOOLEAN NOT NULL DEFAULT false,
    "formerPaths" TEXT,
    "cms" TEXT,

    PRIMARY KEY ("projectId", "id"),
    CONSTRAINT "Page_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Page_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "Owner" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);
INSERT INTO "new_Page" ("changefreq", "column", "crawlDepth", "effectiveOwnerId", "entrances", "folder", "formerParent", "heading", "id", "inSitemap", "key", "label", "lastmod", "limit", "link", "linkless", "menuText", "menuWidth", "neverPromote", "noindex", "opens", "ownerId", "parent", "parentId", "path", "penalty", "pinned", "place", "planned", "position", "projectId", "reason", "required", "sitemapExtras", "source", "title", "url", "vanished", "version", "visits") SELECT "changefreq", "column", "crawlDepth", "effectiveOwnerId", "entrances", "folder", "formerParent", "heading", "id", "inSitemap", "key", "label", "lastmod", "limit", "link", "linkless", "menuText", "menuWidth", "neverPromote", "noindex", "opens", "ownerId", "parent", "parentId", "path", "penalty", "pinned", "place", "planned", "position", "projectId", "reason", "required", "sitemapExtras", "source", "title", "url", "vanished", "version", "visits" FROM "Page";
DROP TABLE "Page";
ALTER TABLE "new_Page" RENAME TO "Page";
CREATE INDEX "Page_projectId_version_idx" ON "Page"("projectId", "version");
CREATE INDEX "Page_projectId_parentId_position_idx" ON "Page"("projectId", "parentId", "position");
CREATE INDEX "Page_projectId_key_idx" ON "Page"("projectId", "key");
CREATE INDEX "Page_projectId_folder_idx" ON "Page"("projectId", "folder");
CREATE INDEX "Page_ownerId_idx" ON "Page"("ownerId");
CREATE INDEX "Page_effectiveOwnerId_limit_penalty_required_linkless_idx" ON "Page"("effectiveOwnerId", "limit", "penalty", "required", "linkless");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;
