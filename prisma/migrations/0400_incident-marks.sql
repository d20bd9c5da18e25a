ALTER TABLE "incidents"
  ADD COLUMN "unwitnessed" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "suspect" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "practice" BOOLEAN NOT NULL DEFAULT false;

CREATE INDEX "incidents_marked_idx" ON "incidents" ("last_heard_at") WHERE "practice" OR "suspect";
