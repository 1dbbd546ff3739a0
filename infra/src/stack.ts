import { CfnOutput, Stack } from 'aws-cdk-lib';
import type { Construct } from 'constructs';
import type { Bundles } from './bundles.ts';
import { Alarms } from './constructs/alarms.ts';
import { Blobs } from './constructs/blobs.ts';
import { Console } from './constructs/console.ts';
import { Database } from './constructs/database.ts';
import { Functions } from './constructs/functions.ts';
import { Gateway } from './constructs/gateway.ts';
import { Network } from './constructs/network.ts';
import { WakeUps } from './constructs/wake-ups.ts';
import type { Settings } from './settings.ts';

export class BracketStack extends Stack {
  constructor(scope: Construct, id: string, settings: Settings, bundles: Bundles) {
    super(scope, id, { description: 'Bracket, a solving service that a team shares' });
    const network = new Network(this, 'Network');
    const database = new Database(this, 'Database', network, settings);
    const blobs = new Blobs(this, 'Blobs');
    const wakeUps = new WakeUps(this, 'WakeUps');
    const parts = { network, database, blobs, wakeUps, bundles, settings };
    const functions = new Functions(this, 'Functions', parts);
    const { api } = new Gateway(this, 'Gateway', functions.api, settings);
    const { topic } = new Alarms(this, 'Alarms', { api, wakeUps, functions, settings });
    const site = new Console(this, 'Console', {
      folder: bundles.console,
      api,
      blobs: blobs.bucket,
    });

    new CfnOutput(this, 'Url', { value: site.url });
    new CfnOutput(this, 'OperatorKeySecret', { value: functions.operatorKey.secretArn });
    new CfnOutput(this, 'MigrateFunction', { value: functions.migrate.functionName });
    new CfnOutput(this, 'Cluster', { value: database.cluster.clusterIdentifier });
    new CfnOutput(this, 'Bucket', { value: blobs.bucket.bucketName });
    new CfnOutput(this, 'AlarmTopic', { value: topic.topicArn });
  }
}
