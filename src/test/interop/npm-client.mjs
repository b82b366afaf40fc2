// Sends events and a request with one of two npm registry clients, and prints the result as JSON.
// Usage: node npm-client.mjs confluent|kafkajs BROKER REGISTRY TOPIC_PREFIX NETWORK
import { readFileSync } from "node:fs";
import kafkajs from "kafkajs";

const [library, broker, registryUrl, prefix, network] = process.argv.slice(2);

/** Takes its schemas from the registry, as a program without Muster's files would. */
async function confluent() {
  const { AvroDeserializer, AvroSerializer, SchemaRegistryClient, SerdeType } = await import(
    "@confluentinc/schemaregistry"
  );
  const registry = new SchemaRegistryClient({ baseURLs: [registryUrl] });
  const serializer = new AvroSerializer(registry, SerdeType.VALUE, { useLatestVersion: true });
  const deserializer = new AvroDeserializer(registry, SerdeType.VALUE, {});
  return {
    encode: (topic, _type, value) => serializer.serialize(topic, value),
    decode: (topic, bytes) => deserializer.deserialize(topic, bytes),
  };
}

/** Registers the schemas from their files. */
async function kafkajsRegistry() {
  const { SchemaRegistry, SchemaType } = await import("@kafkajs/confluent-schema-registry");
  const registry = new SchemaRegistry({ host: registryUrl });
  return {
    async encode(topic, type, value) {
      const schema = readFileSync(new URL(`../../../schemas/${type}.avsc`, import.meta.url), "utf8");
      const subject = `${topic}-value`;
      const { id } = await registry.register({ type: SchemaType.AVRO, schema }, { subject });
      return registry.encode(id, value);
    },
    decode: (_topic, bytes) => registry.decode(bytes),
  };
}

const avro = await (library === "confluent" ? confluent() : kafkajsRegistry());
const kafka = new kafkajs.Kafka({ brokers: [broker], logLevel: kafkajs.logLevel.ERROR });
const producer = kafka.producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner });
await producer.connect();

async function send(name, type, fields) {
  const topic = prefix + name;
  const value = await avro.encode(topic, type, { network, ...fields });
  const [sent] = await producer.send({ topic, messages: [{ value }] });
  return { topic, partition: sent.partition, offset: Number(sent.baseOffset) };
}

const after = [
  await send("collaborations", "Collaboration", { id: "p1", participants: ["Zoë", "Bo"], weight: 3 }),
  await send("skills", "SkillUpdate", { person: "Zoë", skill: "DB" }),
  await send("skills", "SkillUpdate", { person: "Bo", skill: "ML" }),
];
const requirements = [{ skill: "DB" }, { skill: "ML" }];
await send("team-requests", "TeamRequest", { id: "r1", requirements, after });
await producer.disconnect();

const consumer = kafka.consumer({ groupId: prefix + network, maxWaitTimeInMs: 100 });
await consumer.connect();
await consumer.subscribe({ topic: `${prefix}team-results`, fromBeginning: true });
const value = await new Promise((resolve, reject) => {
  const eachMessage = async ({ message }) => {
    if (message.key.toString() === `${network}/r1`) {
      resolve(message.value);
    }
  };
  consumer.run({ eachMessage }).catch(reject);
});
await consumer.disconnect();
console.log(JSON.stringify(await avro.decode(`${prefix}team-results`, value)));
