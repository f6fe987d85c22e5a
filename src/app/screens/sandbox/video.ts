// The encoder is fetched when the first clip is asked for.
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
} from 'mediabunny';

export interface Video {
  /** Takes what the canvas shows as the next frame. */
  addFrame(): Promise<void>;
  finish(): Promise<{ readonly bytes: ArrayBuffer; readonly type: string; readonly extension: string }>;
  /** Frees the encoder, if the video has not been finished. */
  close(): Promise<void>;
}

/** H.264 in MP4 plays nearly everywhere, and WebM is for a browser that cannot write it. Nothing, if it can write neither. */
export async function startVideo(canvas: HTMLCanvasElement, framesASecond: number): Promise<Video | undefined> {
  const { width, height } = canvas;
  const quality = new Quality('high');
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], { width, height, quality });
  if (!codec) return undefined;
  const format = codec === 'avc' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec, quality });
  output.addVideoTrack(source, { frameRate: framesASecond });
  await output.start();
  let frames = 0;
  return {
    addFrame: () => source.add(frames++ / framesASecond, 1 / framesASecond),
    async finish() {
      await output.finalize();
      return {
        bytes: output.target.buffer ?? new ArrayBuffer(0),
        type: format.mimeType,
        extension: format.fileExtension,
      };
    },
    close: async () => (output.state === 'started' ? output.cancel() : undefined),
  };
}
