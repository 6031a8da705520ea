-- AlterTable
ALTER TABLE "Page" ADD COLUMN "changefreq" TEXT;
ALTER TABLE "Page" ADD COLUMN "sitemapExtras" TEXT;
ALTER TABLE "Page" ADD COLUMN "source" TEXT;
