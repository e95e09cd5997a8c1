package org.jointly.launch;

import picocli.CommandLine.IVersionProvider;

/** The release, from the manifest of the jar that holds {@link Main}. */
final class ReleaseVersion implements IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"Jointly " + Main.class.getPackage().getImplementationVersion()};
    }
}
