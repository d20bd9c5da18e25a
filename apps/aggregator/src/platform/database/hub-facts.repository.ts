import { Injectable } from '@nestjs/common';
import type { Addresses } from '../config/addresses.ts';
import { Database } from './database.ts';

/** A certificate and its private key, in PEM. */
export type KeyPair = { cert: string; key: string };

interface Facts {
  addresses: Addresses;
  'certificate-authority': KeyPair;
  'share-name': string;
  'restored-at': string;
}

@Injectable()
export class HubFactsRepository {
  constructor(private readonly database: Database) {}

  async get<Name extends keyof Facts>(name: Name): Promise<Facts[Name] | undefined> {
    const fact = await this.database.hubFact.findUnique({ where: { name } });
    return fact?.value as Facts[Name] | undefined;
  }

  async set<Name extends keyof Facts>(name: Name, value: Facts[Name]): Promise<void> {
    await this.database.hubFact.upsert({
      where: { name },
      create: { name, value },
      update: { value },
    });
  }

  /** Of aggregators that start together, all get the first one's value. */
  async getOrCreate<Name extends keyof Facts>(
    name: Name,
    create: () => Promise<Facts[Name]>,
  ): Promise<Facts[Name]> {
    const known = await this.get(name);
    if (known) return known;
    await this.database.hubFact.createMany({
      data: { name, value: await create() },
      skipDuplicates: true,
    });
    return this.getOrCreate(name, create);
  }
}
