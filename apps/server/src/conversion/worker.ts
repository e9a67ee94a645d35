import { parentPort } from 'node:worker_threads';
import { carryOut, type Order } from './jobs';

parentPort?.on('message', (order: Order) => void carryOut(order).then((report) => parentPort?.postMessage(report)));
