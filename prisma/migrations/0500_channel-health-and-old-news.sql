ALTER TABLE "channels"
    ADD COLUMN "health" TEXT NOT NULL DEFAULT 'untested',
    ADD COLUMN "health_since" TIMESTAMPTZ(3),
    ADD COLUMN "problem" TEXT,
    ADD COLUMN "failure_told" BOOLEAN NOT NULL DEFAULT false,
    ADD COLUMN "failure_told_at" TIMESTAMPTZ(3);

ALTER TABLE "deliveries" ADD COLUMN "server" TEXT;

ALTER TABLE "follow_ups"
    ADD COLUMN "stage" TEXT NOT NULL DEFAULT 'untold',
    ADD COLUMN "reminders" INTEGER NOT NULL DEFAULT 0,
    ADD COLUMN "knows_position" BOOLEAN NOT NULL DEFAULT false,
    ADD COLUMN "summary_id" UUID;

CREATE INDEX "deliveries_server_sent_at_idx" ON "deliveries"("server", "sent_at");

CREATE INDEX "follow_ups_summary_id_idx" ON "follow_ups"("summary_id");

UPDATE "follow_ups"
SET "stage" = CASE WHEN "told_as" IS NOT NULL THEN 'told' ELSE 'waiting' END
WHERE "told_as" IS NOT NULL OR "due_at" IS NOT NULL;

-- Rank 0 is now for first alerts alone.
UPDATE "deliveries" SET "rank" = 1
WHERE "status" = 'pending' AND "rank" = 0 AND "event" NOT IN ('opened', 'escalation', 'flood');

-- The log already tells how each channel is doing.
UPDATE "channels" c
SET "health" = CASE WHEN d."status" = 'sent' THEN 'working' ELSE 'failing' END,
    "health_since" = coalesce(d."sent_at", d."queued_at"),
    "problem" = d."last_error"
FROM (SELECT DISTINCT ON ("channel_id") * FROM "deliveries"
      WHERE "status" = 'sent' OR ("status" <> 'dropped' AND "last_error" IS NOT NULL)
      ORDER BY "channel_id", "sequence" DESC) d
WHERE d."channel_id" = c."id";
