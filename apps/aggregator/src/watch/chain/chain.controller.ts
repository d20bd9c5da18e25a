import { Controller } from '@nestjs/common';
import { routes, type Chain } from '@veille406/contracts';
import { Endpoint } from '../../platform/http/endpoint.ts';
import { ChainService } from './chain.service.ts';

@Controller()
export class ChainController {
  constructor(private readonly chain: ChainService) {}

  @Endpoint(routes.getChain)
  get(): Promise<Chain> {
    return this.chain.report();
  }
}
