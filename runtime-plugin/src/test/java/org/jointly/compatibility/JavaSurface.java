package org.jointly.compatibility;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What source and binaries can use of some types. Inherited members count as a type's own, so one may move to a
 * supertype. A member whose signature names any other type of Jointly's is left out, since no program can use it.
 *
 * <p>japicmp makes the same comparison, but only between two jars, and a clone holds no jar of the release.
 */
final class JavaSurface {
    private static final Pattern OWN_TYPE = Pattern.compile("org\\.jointly\\.[\\w.$]*\\w");

    private final Surface surface = new Surface();
    private final Set<String> names = new HashSet<>();

    private JavaSurface() {}

    /** Of these types and the ones nested in them. */
    static Surface of(Collection<Class<?>> types) {
        List<Class<?>> all = types.stream().flatMap(JavaSurface::withNested).toList();
        JavaSurface java = new JavaSurface();
        all.forEach(type -> java.names.add(type.getName()));
        all.forEach(java::add);
        return java.surface;
    }

    private static Stream<Class<?>> withNested(Class<?> type) {
        return isPublic(type.getModifiers()) || isProtected(type.getModifiers())
                ? Stream.concat(
                        Stream.of(type), Stream.of(type.getDeclaredClasses()).flatMap(JavaSurface::withNested))
                : Stream.empty();
    }

    private void add(Class<?> type) {
        offer(type, (type.isInterface() ? "is an interface " : "is a class ") + variables(type.getTypeParameters()));
        supertypes(type).forEach(supertype -> offer(type, "is a " + supertype.getTypeName()));
        List<Constructor<?>> constructors = Stream.of(type.getDeclaredConstructors())
                .filter(constructor -> isPublic(constructor.getModifiers()) || isProtected(constructor.getModifiers()))
                .toList();
        boolean open =
                !isFinal(type.getModifiers()) && !type.isSealed() && (type.isInterface() || !constructors.isEmpty());
        for (Constructor<?> constructor : constructors) {
            if (isPublic(constructor.getModifiers()) && !isAbstract(type.getModifiers())) {
                offer(type, signature(constructor, "new"));
            }
            if (open) {
                offer(type, signature(constructor, "super"));
            }
        }
        if (open) {
            offer(type, "can be extended");
        }
        Stream.of(type.getMethods()).forEach(method -> add(type, method, open));
        Stream.of(type.getFields()).forEach(field -> add(type, field));
        for (Class<?> owner = type; open && owner != null; owner = owner.getSuperclass()) {
            Stream.of(owner.getDeclaredMethods())
                    .filter(method -> isProtected(method.getModifiers()))
                    .forEach(method -> add(type, method, true));
            Stream.of(owner.getDeclaredFields())
                    .filter(field -> isProtected(field.getModifiers()))
                    .forEach(field -> add(type, field));
        }
    }

    private void add(Class<?> type, Method method, boolean open) {
        int modifiers = method.getModifiers();
        String signature = (isProtected(modifiers) ? "protected " : "")
                + (isStatic(modifiers) ? "static " : "")
                + signature(method, method.getGenericReturnType().getTypeName() + " " + method.getName());
        if (open && isAbstract(modifiers)) {
            surface.requires(type.getName(), shortened(signature));
        }
        if (method.getDeclaringClass().getName().startsWith("java.") || isOfEveryObject(method)) {
            return;
        }
        offer(type, signature);
        if (open && !type.isInterface() && !isFinal(modifiers) && !isStatic(modifiers)) {
            offer(type, "can override " + signature);
        }
    }

    private void add(Class<?> type, Field field) {
        int modifiers = field.getModifiers();
        String declaration = (isProtected(modifiers) ? "protected " : "")
                + (isStatic(modifiers) ? "static " : "")
                + field.getGenericType().getTypeName() + " " + field.getName();
        offer(type, declaration + constantValue(field));
        if (!isFinal(modifiers)) {
            offer(type, "can assign " + declaration);
        }
    }

    /** A compiler copies a constant into its callers, so a binary would go on using the old value. */
    private static String constantValue(Field field) {
        int modifiers = field.getModifiers();
        boolean copied = field.getType().isPrimitive() || field.getType() == String.class;
        if (!copied || !isStatic(modifiers) || !isFinal(modifiers)) {
            return "";
        }
        try {
            field.setAccessible(true);
            return " = " + String.valueOf(field.get(null)).replace("\n", "\\n");
        } catch (IllegalAccessException e) {
            throw new LinkageError(field + " cannot be read", e);
        }
    }

    private void offer(Class<?> type, String fact) {
        if (OWN_TYPE.matcher(fact).results().map(MatchResult::group).allMatch(names::contains)) {
            surface.offers(type.getName(), shortened(fact));
        }
    }

    private static String shortened(String fact) {
        return fact.replaceAll("\\b(java\\.lang|java\\.util)\\.(?=[A-Z])|org\\.jointly\\.", "")
                .strip();
    }

    private static boolean isOfEveryObject(Method method) {
        return Stream.of(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName())
                        && List.of(own.getParameterTypes()).equals(List.of(method.getParameterTypes())));
    }

    private static Stream<Type> supertypes(Class<?> type) {
        Stream<Type> direct =
                Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()));
        Stream<Type> further = Stream.concat(Stream.of(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(Objects::nonNull)
                .filter(parent -> !parent.getName().startsWith("java."))
                .flatMap(JavaSurface::supertypes);
        return Stream.concat(direct, further).filter(parent -> !parent.equals(Object.class));
    }

    private static String signature(Executable member, String name) {
        String parameters = Stream.of(member.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(joining(", "));
        String checked = Stream.of(member.getExceptionTypes())
                .filter(thrown ->
                        !RuntimeException.class.isAssignableFrom(thrown) && !Error.class.isAssignableFrom(thrown))
                .map(Class::getName)
                .sorted()
                .collect(joining(", "));
        return variables(member.getTypeParameters()) + name + "("
                + (member.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends "
                                + Stream.of(variable.getBounds())
                                        .map(Type::getTypeName)
                                        .collect(joining(" & ")))
                        .collect(joining(", ", "<", "> "));
    }
}
