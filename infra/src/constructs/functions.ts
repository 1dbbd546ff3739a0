import { CustomResource, Duration, FileSystem, RemovalPolicy } from 'aws-cdk-lib';
import { Rule, Schedule } from 'aws-cdk-lib/aws-events';
import { LambdaFunction } from 'aws-cdk-lib/aws-events-targets';
import * as lambda from 'aws-cdk-lib/aws-lambda';
import { SqsEventSource } from 'aws-cdk-lib/aws-lambda-event-sources';
import { Secret } from 'aws-cdk-lib/aws-secretsmanager';
import { Construct } from 'constructs';
import { accept } from '../accept.ts';
import type { Bundles } from '../bundles.ts';
import { API_CONCURRENCY, type Settings } from '../settings.ts';
import type { Blobs } from './blobs.ts';
import type { Database } from './database.ts';
import type { Network } from './network.ts';
import { serviceFunction } from './service-function.ts';
import { type WakeUps, WORKER_TIMEOUT } from './wake-ups.ts';

/** Of a worker's memory. The rest holds the instance: as bytes, as text, and parsed. */
const SOLVE_SHARE = 0.4;

interface Parts {
  network: Network;
  database: Database;
  blobs: Blobs;
  wakeUps: WakeUps;
  bundles: Bundles;
  settings: Settings;
}

/** The API, the worker and the tick, none of which gets new code before the catalog is ready. */
export class Functions extends Construct {
  readonly api: lambda.Function;
  readonly solve: lambda.Function;
  readonly tick: lambda.Function;
  /** Also replaces a lost operator key. */
  readonly migrate: lambda.Function;
  readonly operatorKey: Secret;
  readonly #parts: Parts;
  readonly #workerCode: lambda.Code;
  readonly #workerHash: string;

  constructor(scope: Construct, id: string, parts: Parts) {
    super(scope, id);
    this.#parts = parts;
    this.#workerCode = lambda.Code.fromAsset(parts.bundles.worker);
    this.#workerHash = FileSystem.fingerprint(parts.bundles.worker);
    this.operatorKey = new Secret(this, 'OperatorKey', {
      description: "The operator's first key to Bracket",
      generateSecretString: { passwordLength: 48, excludePunctuation: true },
      removalPolicy: RemovalPolicy.RETAIN,
    });
    accept(this.operatorKey, {
      SMG4: 'Keys are replaced through the API, which holds their hashes.',
    });

    this.migrate = this.#addMigrate();
    const catalog = this.#addCatalog();
    this.api = this.#addApi();
    this.solve = this.#addSolve();
    this.tick = this.#addTick();
    for (const user of [this.api, this.solve, this.tick]) user.node.addDependency(catalog);
  }

  #addMigrate(): lambda.Function {
    const { network, database } = this.#parts;
    const migrate = serviceFunction(this, 'Migrate', {
      network,
      database,
      code: this.#workerCode,
      handler: 'migrate.handler',
      memorySize: 512,
      timeout: Duration.minutes(15),
      environment: { BRACKET_KEY_SECRET: this.operatorKey.secretArn },
    });
    this.operatorKey.grantRead(migrate);
    return migrate;
  }

  #addCatalog(): CustomResource {
    const { network, database } = this.#parts;
    const catalog = new CustomResource(this, 'Catalog', {
      serviceToken: this.migrate.functionArn,
      // It runs again when one of these changes.
      properties: { Code: this.#workerHash, Host: database.cluster.clusterEndpoint.hostname },
    });
    catalog.node.addDependency(network, database);
    return catalog;
  }

  #addApi(): lambda.Function {
    const { blobs, wakeUps, bundles } = this.#parts;
    const api = serviceFunction(this, 'Api', {
      ...this.#hosting(),
      code: lambda.Code.fromAsset(bundles.api),
      handler: 'api.handler',
      // One whole vCPU.
      memorySize: 1769,
      timeout: Duration.seconds(29),
      reservedConcurrentExecutions: API_CONCURRENCY,
    });
    blobs.allow(api, {
      read: ['uploads', 'instances', 'results'],
      write: ['uploads', 'instances'],
      delete: ['uploads'],
    });
    wakeUps.queue.grant(api, 'sqs:SendMessage');
    return api;
  }

  #addSolve(): lambda.Function {
    const { blobs, wakeUps, settings } = this.#parts;
    const solve = serviceFunction(this, 'Solve', {
      ...this.#hosting(),
      code: this.#workerCode,
      handler: 'solve.handler',
      memorySize: settings.workerMemory,
      timeout: WORKER_TIMEOUT,
    });
    blobs.allow(solve, { read: ['instances', 'results'], write: ['results'], delete: ['results'] });
    solve.addEventSource(
      new SqsEventSource(wakeUps.queue, {
        // Each message is to wake a worker of its own.
        batchSize: 1,
        maxConcurrency: settings.workers,
        reportBatchItemFailures: true,
      }),
    );
    return solve;
  }

  #addTick(): lambda.Function {
    const { blobs, wakeUps } = this.#parts;
    const tick = serviceFunction(this, 'Tick', {
      ...this.#hosting(),
      code: this.#workerCode,
      handler: 'tick.handler',
      memorySize: 1024,
      timeout: Duration.minutes(2),
      // The next tick does whatever this one left undone.
      retryAttempts: 0,
    });
    blobs.allow(tick, { delete: ['uploads'] });
    wakeUps.queue.grant(tick, 'sqs:SendMessage');
    new Rule(this, 'EachMinute', {
      schedule: Schedule.cron({ minute: '*' }),
      targets: [new LambdaFunction(tick)],
    });
    return tick;
  }

  #hosting() {
    const { network, database, blobs, wakeUps, settings } = this.#parts;
    const environment = {
      BRACKET_BUCKET: blobs.bucket.bucketName,
      BRACKET_QUEUE_URL: wakeUps.queue.queueUrl,
      BRACKET_SOLVER_VERSION: this.#workerHash,
      BRACKET_MEMORY_LIMIT: String(Math.floor(SOLVE_SHARE * settings.workerMemory)),
    };
    return { network, database, environment };
  }
}
