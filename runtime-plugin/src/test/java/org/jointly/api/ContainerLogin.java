package org.jointly.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.security.enterprise.authentication.mechanism.http.BasicAuthenticationMechanismDefinition;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStore;
import java.util.Set;

/** A container's own users, for {@link ContainerIT}: each is in the group that their password names. */
@ApplicationScoped
@BasicAuthenticationMechanismDefinition(realmName = "tests")
public class ContainerLogin implements IdentityStore {
    @Override
    public CredentialValidationResult validate(Credential credential) {
        UsernamePasswordCredential login = (UsernamePasswordCredential) credential;
        return new CredentialValidationResult(login.getCaller(), Set.of(login.getPasswordAsString()));
    }
}
