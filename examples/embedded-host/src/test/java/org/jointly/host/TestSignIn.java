package org.jointly.host;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.security.enterprise.authentication.mechanism.http.BasicAuthenticationMechanismDefinition;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStore;
import java.util.Set;

/** The container's users in the test: a buyer who is a planner, and a visitor with no role. */
@BasicAuthenticationMechanismDefinition(realmName = "host")
@ApplicationScoped
public class TestSignIn implements IdentityStore {
    static final String PASSWORD = "only-for-tests";

    public CredentialValidationResult validate(UsernamePasswordCredential credential) {
        if (credential.compareTo("buyer", PASSWORD)) {
            return new CredentialValidationResult("buyer", Set.of("jointly-planner"));
        }
        return credential.compareTo("visitor", PASSWORD)
                ? new CredentialValidationResult("visitor")
                : CredentialValidationResult.INVALID_RESULT;
    }
}
