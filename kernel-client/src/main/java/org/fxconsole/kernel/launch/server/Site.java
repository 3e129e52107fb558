package org.fxconsole.kernel.launch.server;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.fxconsole.kernel.launch.remote.ConnectFailure;
import org.fxconsole.kernel.launch.remote.ConnectFailure.Reason;

/**
 * What answers at an address. People paste the address of a page, such as {@code /base/lab/tree/a.ipynb}, and a base
 * path may be anything, so each shorter path is tried until one has an API beneath it.
 *
 * @param base the folder that holds {@code api}, or for a Hub the one that holds {@code hub/api}
 */
record Site(URI base, boolean isHub) {
    private static final String HUB_HEADER = "X-JupyterHub-Version";

    static Site find(Rest anonymous, URI address) throws ConnectFailure, InterruptedException {
        List<URI> folders = foldersOf(address);
        List<Rest.Reply> replies = new ArrayList<>();
        for (URI folder : folders) {
            Rest.Reply reply = anonymous.get(folder.resolve("api"));
            replies.add(reply);
            boolean atHub = reply.headers().firstValue(HUB_HEADER).isPresent();
            if (hasVersion(reply) && !(atHub && folder.getPath().endsWith("/hub/"))) {
                return new Site(folder, false);
            } else if (atHub && hasVersion(anonymous.get(folder.resolve("hub/api")))) {
                return new Site(folder, true);
            }
        }
        // A gateway wants its token even for this; its unknown paths answer 404, so the shortest denial is the API.
        for (int i = folders.size() - 1; i >= 0; i--) {
            if (replies.get(i).isDenied()) {
                return new Site(folders.get(i), false);
            }
        }
        Rest.Reply first = replies.getFirst();
        if (!first.succeeded() && first.status() != 404) {
            anonymous.expect(first, "naming its version");
        }
        throw new ConnectFailure(
                Reason.OTHER,
                "No Jupyter server answers at " + address + ".",
                "Paste the address that the server prints when it starts, with its base path.");
    }

    private static boolean hasVersion(Rest.Reply reply) {
        return reply.succeeded() && reply.body().has("version");
    }

    private static List<URI> foldersOf(URI address) {
        List<URI> folders = new ArrayList<>();
        String path = address.getRawPath().replaceAll("/+", "/");
        for (int slash = path.length() - 1; slash >= 0; slash = path.lastIndexOf('/', slash - 1)) {
            folders.add(address.resolve(path.substring(0, slash + 1)));
        }
        return folders;
    }
}
