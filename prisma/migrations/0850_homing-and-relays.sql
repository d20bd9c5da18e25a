ALTER TABLE "receptions"
  ADD COLUMN "relayed" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "homing" JSONB;

ALTER TABLE "incidents"
  ADD COLUMN "homing" JSONB,
  ADD COLUMN "homing_heard_at" TIMESTAMPTZ(3),
  ADD COLUMN "homing_lapses_at" TIMESTAMPTZ(3),
  ADD COLUMN "distant" BOOLEAN NOT NULL DEFAULT false;

CREATE INDEX "incidents_homing_heard_at_idx" ON "incidents" ("homing_heard_at");
CREATE INDEX "incidents_homing_lapses_at_idx" ON "incidents" ("homing_lapses_at");

DROP INDEX "incidents_listing_idx";
CREATE INDEX "incidents_listing_idx" ON "incidents"
  ("last_heard_at", "id", "first_heard_at", "classification", "state", "hex_id", "merged_into", "distant");
