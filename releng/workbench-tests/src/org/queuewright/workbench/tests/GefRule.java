package org.queuewright.workbench.tests;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** A line of {@code gef-rules.txt}, tested on compiled classes. The member is empty for a rule on a whole type. */
record GefRule(Kind kind, Class<?> type, String member) {
    enum Kind {
        TYPE,
        USE,
        FIELD,
        OVERRIDE,
        EXTEND,
        IMPLEMENT
    }

    private record Reference(String owner, String name, String descriptor) {}

    static List<GefRule> all() throws IOException {
        try (InputStream input = GefRule.class.getResourceAsStream("gef-rules.txt")) {
            return new String(input.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(" "))
                    .map(words -> new GefRule(
                            Kind.valueOf(words[0].toUpperCase(Locale.ROOT)),
                            load("org.eclipse." + words[1], GefRule.class),
                            words.length > 2 ? words[2] : ""))
                    .toList();
        }
    }

    static ClassNode code(Class<?> subject) throws IOException {
        try (InputStream input = subject.getResourceAsStream("/" + Type.getInternalName(subject) + ".class")) {
            ClassNode code = new ClassNode();
            new ClassReader(input).accept(code, ClassReader.SKIP_DEBUG);
            return code;
        }
    }

    boolean isBrokenBy(Class<?> subject, ClassNode code) {
        boolean subtype = type.isAssignableFrom(subject);
        boolean overrides = subtype && code.methods.stream().anyMatch(method -> method.name.equals(member));
        return switch (kind) {
            case TYPE -> mentions(code);
            case USE, FIELD ->
                kind == Kind.USE && overrides
                        || references(code)
                                .anyMatch(reference -> reference.name().equals(member)
                                        && reference.descriptor().startsWith("(") == (kind == Kind.USE)
                                        && type.isAssignableFrom(load(reference.owner(), subject)));
            case OVERRIDE -> overrides;
            case EXTEND -> subtype;
            case IMPLEMENT ->
                subtype
                        && !subject.isInterface()
                        && (subject.getSuperclass() == type || !type.isAssignableFrom(subject.getSuperclass()));
        };
    }

    @Override
    public String toString() {
        return (kind.name().toLowerCase(Locale.ROOT) + " " + type.getSimpleName() + " " + member).strip();
    }

    private boolean mentions(ClassNode code) {
        String name = Type.getInternalName(type);
        return Stream.of(
                        Stream.of(code.superName),
                        code.interfaces.stream(),
                        code.fields.stream().map(field -> field.desc),
                        code.methods.stream().map(method -> method.desc),
                        references(code).flatMap(reference -> Stream.of(reference.owner(), reference.descriptor())))
                .flatMap(names -> names)
                .anyMatch(text -> text.equals(name) || text.contains("L" + name + ";"));
    }

    private static Stream<Reference> references(ClassNode code) {
        return code.methods.stream()
                .flatMap(method -> Arrays.stream(method.instructions.toArray()))
                .flatMap(GefRule::references);
    }

    private static Stream<Reference> references(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            return Stream.of(new Reference(call.owner, call.name, call.desc));
        }
        if (instruction instanceof FieldInsnNode field) {
            return Stream.of(new Reference(field.owner, field.name, field.desc));
        }
        if (instruction instanceof TypeInsnNode cast) {
            return Stream.of(new Reference(cast.desc, "", ""));
        }
        if (instruction instanceof InvokeDynamicInsnNode lambda) {
            Stream<Reference> targets = Arrays.stream(lambda.bsmArgs)
                    .filter(Handle.class::isInstance)
                    .map(Handle.class::cast)
                    .map(target -> new Reference(target.getOwner(), target.getName(), target.getDesc()));
            return Stream.concat(Stream.of(new Reference("", "", lambda.desc)), targets);
        }
        return Stream.empty();
    }

    private static Class<?> load(String name, Class<?> user) {
        try {
            return Class.forName(name.replace('/', '.'), false, user.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
