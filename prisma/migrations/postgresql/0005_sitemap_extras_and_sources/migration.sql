-- AlterTable
ALTER TABLE "Page" ADD COLUMN     "changefreq" TEXT,
ADD COLUMN     "inSitemap" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "sitemapExtras" TEXT,
ADD COLUMN     "source" TEXT;
