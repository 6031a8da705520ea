-- AlterTable
ALTER TABLE "Page" ADD COLUMN "changefreq" TEXT;
ALTER TABLE "Page" ADD COLUMN "inSitemap" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "Page" ADD COLUMN "sitemapExtras" TEXT;
ALTER TABLE "Page" ADD COLUMN "source" TEXT;
