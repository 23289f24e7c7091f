package stagebook.kernel.protocol;

import java.util.List;
import stagebook.kernel.json.JsonObject;

/**
 * A message from a client.
 *
 * @param route the frames that lead back to its sender
 * @param header as received, to be sent back as the parent of all that answers it
 */
record Request(List<byte[]> route, String header, String type, JsonObject content) {}
