// Jolt and Rapier 3D behind the interface of `createCloth`, each set up to stretch as little as it can.
import RAPIER from '@dimforge/rapier3d-simd-compat';
// Only Jolt's threaded build has SIMD. It is given no workers, so it runs on one core as Squidge does.
import loadJolt from 'jolt-physics/wasm-compat-multithread';

const xyz = ([x, y, z]) => ({ x, y, z });

function startOf({ resolution, size, height }, particle) {
  const place = (index) => size * (index / (resolution - 1) - 0.5);
  return [place(particle % resolution), height, place(Math.floor(particle / resolution))];
}

export async function rapierCloth(options) {
  await RAPIER.init();
  const { resolution, size, pins, sphere } = options;
  const gap = size / (resolution - 1);
  const world = new RAPIER.World(xyz([0, -9.81, 0]));
  world.createCollider(RAPIER.ColliderDesc.ball(sphere.radius).setTranslation(...sphere.centre));
  const [corner, alongZ, alongX] = [startOf(options, 0), [0, 0, gap], [gap, 0, 0]].map(xyz);
  const sheet = world.createSoftBody(
    RAPIER.SoftBodyDesc.cloth(corner, alongZ, alongX, resolution, resolution)
      .setSoftness(1000, 1)
      .setPinnedParticles(pins)
      .setSelfContacts(false)
      .setCanSleep(false),
  );
  return { step: () => world.step(), positions: () => sheet.particlePositions() };
}

/** Everything is on layer 0, which collides with itself. */
function joltWorld(Jolt) {
  const objects = new Jolt.ObjectLayerPairFilterTable(1);
  objects.EnableCollision(0, 0);
  const broadPhase = new Jolt.BroadPhaseLayerInterfaceTable(1, 1);
  broadPhase.MapObjectToBroadPhaseLayer(0, new Jolt.BroadPhaseLayer(0));
  return new Jolt.JoltInterface(
    Object.assign(new Jolt.JoltSettings(), {
      mMaxWorkerThreads: 0,
      mObjectLayerPairFilter: objects,
      mBroadPhaseLayerInterface: broadPhase,
      mObjectVsBroadPhaseLayerFilter: new Jolt.ObjectVsBroadPhaseLayerFilterTable(broadPhase, 1, objects, 1),
    }),
  );
}

/** Rigid threads, soft shear, little bending, and long-range attachments. */
function joltFabric(Jolt, options) {
  const { resolution, pins } = options;
  const fabric = new Jolt.SoftBodySharedSettings();
  for (let particle = 0; particle < resolution ** 2; particle++) {
    const vertex = new Jolt.SoftBodySharedSettingsVertex();
    vertex.mPosition = new Jolt.Float3(...startOf(options, particle));
    vertex.mInvMass = Number(!pins.includes(particle));
    fabric.mVertices.push_back(vertex);
  }
  for (let row = 1; row < resolution; row++) {
    for (let column = 1; column < resolution; column++) {
      const far = column + row * resolution;
      const near = far - resolution - 1;
      fabric.AddFace(new Jolt.SoftBodySharedSettingsFace(near, far - 1, far, 0));
      fabric.AddFace(new Jolt.SoftBodySharedSettingsFace(near, far, near + 1, 0));
    }
  }
  const attributes = new Jolt.SoftBodySharedSettingsVertexAttributes();
  attributes.mCompliance = 0;
  attributes.mShearCompliance = 1e-4;
  attributes.mBendCompliance = 1;
  attributes.mLRAType = Jolt.SoftBodySharedSettings_ELRAType_EuclideanDistance;
  fabric.CreateConstraints(attributes, 1, Jolt.SoftBodySharedSettings_EBendType_Distance);
  fabric.Optimize();
  return fabric;
}

/** With 10 substeps. At its default of 5, Jolt stretches three times as much. */
export async function joltCloth(options) {
  const Jolt = await loadJolt();
  const world = joltWorld(Jolt);
  const bodies = world.GetPhysicsSystem().GetBodyInterface();
  const unturned = Jolt.Quat.prototype.sIdentity();
  const [ball, centre] = [new Jolt.SphereShape(options.sphere.radius), new Jolt.RVec3(...options.sphere.centre)];
  const fixed = new Jolt.BodyCreationSettings(ball, centre, unturned, Jolt.EMotionType_Static, 0);
  bodies.CreateAndAddBody(fixed, Jolt.EActivation_DontActivate);

  const settings = new Jolt.SoftBodyCreationSettings(joltFabric(Jolt, options), new Jolt.RVec3(0, 0, 0), unturned, 0);
  settings.mNumIterations = 10;
  settings.mUpdatePosition = settings.mAllowSleeping = false;
  const sheet = bodies.CreateSoftBody(settings);
  bodies.AddBody(sheet.GetID(), Jolt.EActivation_Activate);
  const state = Jolt.castObject(sheet.GetMotionProperties(), Jolt.SoftBodyMotionProperties);
  return {
    step: () => world.Step(1 / 60, 1),
    positions: () =>
      [...Array(options.resolution ** 2).keys()].flatMap((particle) => {
        const place = state.GetVertex(particle).mPosition;
        return [place.GetX(), place.GetY(), place.GetZ()];
      }),
  };
}
